// A simulated Excel for the real office.js. It runs in the page before anything else, as `window.external`.
// It knows only the calls that are written here, and fails any other, as a strict host would.
(() => {
  const wrap = (items) => ({
    toArray: () => items,
    dimensions: () => 1,
    lbound: () => 0,
    ubound: () => items.length - 1,
    getItem: (i) => items[i],
  });
  const host = (window.host = {
    sheets: [{ name: "Sheet1", cells: {}, widths: {} }],
    active: "Sheet1",
    unknown: [],
    failNext: undefined,
  });
  const pending = new Map();
  const handlers = [];
  const ignore = () => {};

  const send = (entry) => handlers.forEach((handler) => handler(33, wrap([wrap(entry)])));

  /** Calculates a custom function as Excel would, and resolves to its value or to its error. */
  host.calculate = (name, parameters, cancelable) =>
    new Promise((resolve) => {
      const id = pending.size + 1;
      pending.set(id, resolve);
      send([1, 1000, "", JSON.stringify([id, name, parameters, null, cancelable ? 1 : 0])]);
    });

  /** Excel cancels a call when its cell is edited or deleted. */
  host.cancelLatest = () => send([1, 1001, "", JSON.stringify({ invocationId: pending.size })]);

  host.showPane = () => send([65536, 65539, "", JSON.stringify({ visibility: "Visible" })]);

  function range(sheet, row, column, rows, columns) {
    const each = (write) => {
      for (let i = 0; i < rows; i++)
        for (let j = 0; j < columns; j++) write((sheet.cells[`${row + i},${column + j}`] ??= {}), i, j);
    };
    const matrix = (write) => (values) => {
      if (values.length !== rows || values.some((cells) => cells.length !== columns))
        throw new Error("The array does not match the size of the range.");
      each((cell, i, j) => write(cell, values[i][j]));
    };
    // Excel reads what it is given as if it were typed.
    const type = matrix((cell, value) => {
      if (typeof value === "string" && /^[=+\-@]/.test(value)) cell.formula = value;
      else cell.value = typeof value === "string" ? value.replace(/^'/, "") : value;
    });
    const style = (key) => (value) => each((cell) => (cell[key] = value));
    return {
      _KeepReference: ignore,
      Values: type,
      Formulas: type,
      NumberFormat: matrix((cell, value) => (cell.numberFormat = value)),
      Format: () => ({
        Font: () => ({ Bold: style("bold"), Color: style("colour") }),
        Fill: () => ({ Color: style("fill") }),
        HorizontalAlignment: style("alignment"),
        ColumnWidth: (width) => (sheet.widths[column] = width),
      }),
    };
  }

  const worksheets = {
    query: () => ({ _Items: host.sheets.map(({ name }, i) => ({ Id: `sheet-${i}`, Name: name })) }),
    Add(name) {
      if (host.sheets.some((sheet) => sheet.name.toLowerCase() === name.toLowerCase()))
        throw new Error("A sheet of that name exists.");
      const sheet = { name, cells: {}, widths: {} };
      host.sheets.push(sheet);
      return { GetRangeByIndexes: (...area) => range(sheet, ...area), Activate: () => void (host.active = name) };
    },
  };

  const workbook = { Worksheets: () => worksheets };
  const services = {
    "Microsoft.AppRuntime.AppRuntimeService": {},
    "Microsoft.InternalService.AddinInternalService": { NotifyActionHandlerReady: ignore },
    "Microsoft.ExcelServices.CustomFunctions": {
      _SetOsfControlContainerReadyForCustomFunctions: () => void (host.ready = true),
      _GetEnabledFeatures: () => [],
      SetInvocationArrayResults(results) {
        for (const [id, succeeded, value, code] of results)
          pending.get(id)(succeeded ? { value } : { error: { 1: "#N/A", 7: "#VALUE!" }[code], message: value });
      },
    },
  };

  function execute({ Actions, ObjectPaths }) {
    const member = (object, name, values = []) => {
      if (!Object.hasOwn(object, name)) {
        host.unknown.push(name);
        throw new Error(`The simulated host does not know ${name}.`);
      }
      return object[name](...values);
    };
    const objects = new Map();
    const resolve = (id) => {
      const { ObjectPathType, Name, ParentObjectPathId, ArgumentInfo } = ObjectPaths[id];
      if (!objects.has(id)) {
        if (ObjectPathType === 1) objects.set(id, workbook);
        else if (ObjectPathType === 2) objects.set(id, services[Name] ?? member({}, Name));
        else objects.set(id, member(resolve(ParentObjectPathId), Name, ArgumentInfo?.Arguments));
      }
      return objects.get(id);
    };
    // Actions are of five types: 1 makes an object, 2 loads it, 3 calls a method, 4 sets a property and 5 is a trace mark.
    const TraceIds = Actions.filter(({ ActionType }) => ActionType === 5).map(({ Id }) => Id);
    const Results = Actions.flatMap(({ Id, ActionType, Name, ObjectPathId, ArgumentInfo }) => {
      if (ActionType === 5) return { ActionId: Id, Value: null };
      if (Name && Name === host.failNext) throw new Error("The host refused the change.");
      const object = resolve(ObjectPathId);
      if (ActionType === 1) return [];
      const Value = member(object, ActionType === 2 ? "query" : Name, ArgumentInfo?.Arguments);
      return ActionType === 4 || Value === undefined ? [] : { ActionId: Id, Value };
    });
    return { Results, TraceIds };
  }

  const SETS = { excelapi: "1.14", sharedruntime: "1.1", customfunctions: "1.9", customfunctionsruntime: "1.3" };
  const context = {
    GetAppType: 1,
    GetAppVersionMajor: 16,
    GetAppVersionMinor: 1,
    GetAppUILocale: "en-US",
    GetAppDataLocale: "en-US",
    GetSolutionRef: "tramo",
    GetSolutionToken: "",
    GetDocUrl: "",
    GetAppCapabilities: 0,
    GetActivationMode: 1,
    GetControlIntegrationLevel: 0,
    GetInitialDisplayMode: Number(new URLSearchParams(location.search).has("hidden")),
    GetSupportedMatrix: JSON.stringify(SETS),
    GetSettings: { Read: ignore, Write: ignore },
  };
  Object.defineProperty(window, "external", {
    value: {
      GetHostInfo: () => "Excel$Win32$16.01$en-US$$$disableLogging$3",
      GetLoggingAllowed: () => false,
      GetContext: () => Object.fromEntries(Object.entries(context).map(([name, value]) => [name, () => value])),
      RegisterEvent(id, _target, handler, done) {
        if (id === 33) handlers.push(handler);
        setTimeout(done, 0, wrap([0]));
      },
      Execute(id, parameters, done) {
        if (id !== 93) return void host.unknown.push(`method ${id}`);
        let body;
        try {
          body = execute(JSON.parse(parameters[0][4]));
        } catch (error) {
          body = { Error: { Code: "GeneralException", Message: error.message } };
        }
        setTimeout(done, 0, wrap([0, wrap([200, [], JSON.stringify(body)])]));
      },
    },
  });
})();
