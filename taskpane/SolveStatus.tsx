import { Button, Caption1, makeStyles, ProgressBar, tokens } from "@fluentui/react-components";
import { useSyncExternalStore, type ReactElement } from "react";
import { solverActivity } from "./solver/calculate.js";

const useStyles = makeStyles({
  root: {
    display: "grid",
    gridTemplateColumns: "1fr auto",
    alignItems: "center",
    gap: `${tokens.spacingVerticalXS} ${tokens.spacingHorizontalM}`,
    padding: tokens.spacingHorizontalM,
    borderTop: `1px solid ${tokens.colorNeutralStroke2}`,
  },
  cancel: { gridArea: "1 / 2 / 3" },
});

/** Shown while the worker solves. */
export function SolveStatus(): ReactElement | null {
  const styles = useStyles();
  const activity = useSyncExternalStore(solverActivity.subscribe, solverActivity.current);
  if (!activity) return null;
  return (
    <div className={styles.root}>
      <Caption1>{`${activity.name}: ${activity.stage}`}</Caption1>
      <ProgressBar aria-label="Progress of the solve" value={activity.share} />
      <Button className={styles.cancel} size="small" onClick={solverActivity.cancel}>
        Cancel
      </Button>
    </div>
  );
}
