import { FluentProvider, webLightTheme } from "@fluentui/react-components";
import { createRoot } from "react-dom/client";
import { Pane } from "./Pane.js";
import type { Workbook } from "./workbook.js";

export function mountPane(container: HTMLElement, workbook: Workbook): void {
  createRoot(container).render(
    <FluentProvider theme={webLightTheme} style={{ height: "100%" }}>
      <Pane workbook={workbook} />
    </FluentProvider>,
  );
}
