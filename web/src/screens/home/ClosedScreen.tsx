import { useSession } from "../../app/context";
import type { Board } from "../../incident/board";
import { reopen } from "../../incident/lifecycle/actions";
import { callNames } from "../../incident/tags/view";
import { Button } from "../../ui/Button";
import { Mark } from "../../ui/Mark";
import { dayAndTime } from "../frame/Clock";
import { Frame } from "../frame/Frame";
import { Header } from "../frame/Header";
import { PageButtons } from "../frame/PageButtons";
import { RECORDS } from "../records/pages";
import { RecordQuestions } from "../records/RecordQuestions";
import { Timeline } from "../timeline/later";

export function ClosedScreen({ board }: { board: Board }) {
  const { record, sitAt, workspace } = useSession();
  const unaccounted = board.people.filter((person) => person.inside || person.missing);
  const actions = (
    <>
      <Button onClick={() => record(reopen(board))}>Reopen</Button>
      <Button tone="main" onClick={() => sitAt(undefined)}>
        Done
      </Button>
    </>
  );
  return (
    <Frame
      name="closed"
      header={<Header title={board.name} subtitle={`Closed ${dayAndTime(board.closed_ms ?? 0)}`} />}
      actions={actions}
    >
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll the timeline */}
      <div class="stack narrow" tabIndex={0}>
        <h2 class="large">This incident is closed</h2>
        {unaccounted.length > 0 && (
          <p class="card grave">
            <Mark kind="bad">Never recorded as out: {callNames(board, unaccounted)}</Mark>
          </p>
        )}
        {workspace.value.role === "command" && <RecordQuestions key={board.id} board={board} />}
        <PageButtons pages={[RECORDS]} />
        <Timeline board={board} />
      </div>
    </Frame>
  );
}
