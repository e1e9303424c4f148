name: Thorough

# The whole sweeps and the longest tests, which would hold up every push.
on:
  schedule:
    - cron: "17 3 * * 1"
  workflow_dispatch:

permissions:
  contents: read

jobs:
  verify:
    runs-on: ubuntu-latest
    # ci.yml gives the reasons for the container and the home.
    container:
      image: debian:12
      options: --init --shm-size=2g
    timeout-minutes: 150
    steps:
      - uses: actions/checkout@v7
      - run: .ci/run -Pthorough
        env:
          HOME: /root
