name: Publish

# CI calls this once its checks have passed on main.
on: workflow_call

permissions:
  contents: read
  pages: write
  id-token: write

jobs:
  publish:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    concurrency: pages
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-java@v6
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - id: pages
        uses: actions/configure-pages@v6
      - name: Build the page with its public address
        env:
          ADDRESS: ${{ steps.pages.outputs.base_url }}
        run: mvn --batch-mode --no-transfer-progress package -DskipTests "-Dpublic.address=$ADDRESS/"
      - uses: actions/upload-pages-artifact@v5
        with:
          path: target/web
      - id: deploy
        uses: actions/deploy-pages@v5
