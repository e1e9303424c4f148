package solitonlab.e2e;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Assertions;

/** Opens pages for a test, and closes them after it. */
public abstract class BrowserTest {
  private final List<LabPage> pages = new ArrayList<>();

  protected LabPage open(String link) {
    return open(Device.DESK, link);
  }

  protected LabPage open(Device device, String link) {
    return openAddress(device, LabPage.address(link));
  }

  protected LabPage openAddress(Device device, String address) {
    LabPage page = new LabPage(device, address);
    pages.add(page);
    return page;
  }

  @AfterEach
  void closePages() {
    Assertions.assertAll(pages.stream().map(page -> page::close));
  }
}
