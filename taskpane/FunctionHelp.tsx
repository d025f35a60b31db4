import { Body1, Button, Caption1, Caption1Strong, makeStyles, tokens } from "@fluentui/react-components";
import { Fragment, type ReactElement } from "react";
import { signature } from "../functions/catalogue.js";
import type { Example, WorksheetFunction } from "../functions/cells/definition.js";
import { describeField } from "../functions/describe.js";

const useStyles = makeStyles({
  root: { display: "grid", gap: tokens.spacingVerticalS, paddingBottom: tokens.spacingVerticalM },
  signature: {
    fontFamily: tokens.fontFamilyMonospace,
    fontSize: tokens.fontSizeBase200,
    backgroundColor: tokens.colorNeutralBackground3,
    borderRadius: tokens.borderRadiusMedium,
    padding: tokens.spacingHorizontalS,
    overflowWrap: "anywhere",
  },
  terms: {
    display: "grid",
    gridTemplateColumns: "auto 1fr",
    gap: `${tokens.spacingVerticalXS} ${tokens.spacingHorizontalM}`,
    margin: 0,
    "& dd": { margin: 0 },
  },
  example: { display: "flex", alignItems: "center", justifyContent: "space-between", gap: tokens.spacingHorizontalS },
  insert: { flexShrink: 0 },
  more: { cursor: "pointer", marginBottom: tokens.spacingVerticalXS },
});

interface Props {
  definition: WorksheetFunction;
  busy: boolean;
  onInsert(example: Example): void;
}

export function FunctionHelp({ definition, busy, onInsert }: Props): ReactElement {
  const styles = useStyles();
  const terms = (entries: [string, string][]): ReactElement => (
    <dl className={styles.terms}>
      {entries.map(([name, help]) => (
        <Fragment key={name}>
          <dt>
            <Caption1Strong>{name}</Caption1Strong>
          </dt>
          <dd>
            <Caption1>{help}</Caption1>
          </dd>
        </Fragment>
      ))}
    </dl>
  );
  return (
    <div className={styles.root}>
      <Body1>{definition.description}</Body1>
      <code className={styles.signature}>{signature(definition)}</code>
      {definition.examples.map((example) => (
        <div key={example.title} className={styles.example}>
          <Caption1>{example.title}</Caption1>
          <Button
            className={styles.insert}
            size="small"
            disabled={busy}
            aria-label={`Insert example: ${example.title}`}
            onClick={() => onInsert(example)}
          >
            Insert example
          </Button>
        </div>
      ))}
      {terms(Object.entries(definition.parameters).map(([name, { help }]) => [name, help]))}
      <details>
        <summary className={styles.more}>Options</summary>
        {terms(
          Object.entries(definition.allOptions).map(([name, field]) => [name, `${field.help} ${describeField(field)}`]),
        )}
      </details>
    </div>
  );
}
