import { afterAll, afterEach, expect } from "vitest";
import { serve } from "../../cli/server.js";
import { launchBrowser } from "../../scripts/browser.js";

const OFFICE_CDN = "https://appsforoffice.microsoft.com/lib/1/hosted/";

/** Serves a built site, and opens pages on it that fail the test if they throw or reach for any other address. */
export async function site(folder) {
  const [{ server, url }, browser] = await Promise.all([serve(folder, 0), launchBrowser()]);
  const faults = [];
  afterEach(() => expect(faults.splice(0)).toEqual([]));
  afterAll(async () => {
    await browser.close();
    server.close();
  });
  return async (path, viewport, prepare) => {
    const page = await browser.newPage({ viewport });
    page.requested = [];
    page.on("pageerror", (error) => faults.push(error.message));
    await page.route(/^http/, (route) => {
      const address = route.request().url();
      if (address.startsWith(OFFICE_CDN))
        return route.fulfill({ path: `node_modules/@microsoft/office-js/dist/${address.slice(OFFICE_CDN.length)}` });
      page.requested.push(address.replace(url, "").replace(/\?.*/, ""));
      if (address.startsWith(url)) return route.continue();
      faults.push(`request to ${address}`);
      return route.abort();
    });
    if (folder.endsWith("addin")) await page.addInitScript({ path: "test/browser/excel-host.js" });
    await prepare?.(page);
    await page.goto(url + path);
    return page;
  };
}
