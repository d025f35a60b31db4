export const LOCAL_BASE = "https://localhost:3000/";

/** The manifest, pointing at the address where the built add-in will be hosted. */
export function manifestFor(template, baseUrl) {
  const url = URL.canParse(baseUrl) ? new URL(baseUrl) : undefined;
  if (url?.protocol !== "https:" || url.search || url.hash || url.username) {
    throw new Error(`Excel needs a plain HTTPS address, such as https://example.com/tramo/, not "${baseUrl}".`);
  }
  const base = url.href.replace(/\/?$/, "/").replaceAll("&", "&amp;");
  return template.replaceAll(LOCAL_BASE, () => base);
}
