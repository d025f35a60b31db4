import { IDescriptionService, IFunctionService, UniverSheetsCorePreset } from "@univerjs/preset-sheets-core";
import "@univerjs/preset-sheets-core/lib/index.css";
import english from "@univerjs/preset-sheets-core/locales/en-US";
import { createUniver, LifecycleStages, LocaleType } from "@univerjs/presets";
import { CATALOGUE } from "../functions/catalogue.js";
import { exampleSheet } from "../taskpane/example-sheet.js";
import { mountPane } from "../taskpane/mount.js";
import { functionInfo, TramoFunction } from "./formulas.js";
import { watchProblems } from "./problems.js";
import { sheetData, univerWorkbook } from "./workbook.js";

const element = (id: string): HTMLElement => document.getElementById(id) as HTMLElement;

async function start(): Promise<void> {
  const examples = CATALOGUE.flatMap((definition) => definition.examples.map((example) => ({ definition, example })));
  const names = [...new Set(examples.flatMap(({ example }) => example.sheet ?? []))];
  const contents = await Promise.all(
    names.map((name) =>
      exampleSheet(
        name,
        examples.filter(({ example }) => example.sheet === name),
      ),
    ),
  );

  const { univer, univerAPI } = createUniver({
    locale: LocaleType.EN_US,
    locales: { [LocaleType.EN_US]: english },
    presets: [UniverSheetsCorePreset({ container: element("grid"), ribbonType: "simple" })],
  });
  // Formulas calculate only once Univer is steady, and its services do not exist much before.
  univerAPI.addEvent(univerAPI.Event.LifeCycleChanged, ({ stage }) => {
    if (stage !== LifecycleStages.Steady) return;
    const report = watchProblems(univerAPI, element("problems"));
    const injector = univer.__getInjector();
    injector
      .get(IFunctionService)
      .registerExecutors(...CATALOGUE.map((definition) => new TramoFunction(definition, report)));
    injector.get(IDescriptionService).registerDescriptions(CATALOGUE.map(functionInfo));
    univerAPI.getFormula().executeCalculation();
    Object.assign(window, { univerAPI });
  });
  const sheets = contents.map((content, i) => ({ id: `example-${i}`, ...sheetData(content) }));
  univerAPI.createWorkbook({
    name: "Tramo",
    sheetOrder: sheets.map(({ id }) => id),
    sheets: Object.fromEntries(sheets.map((sheet) => [sheet.id, sheet])),
  });
  mountPane(element("pane"), univerWorkbook(univerAPI));
}

void start();
