import { useSession } from "../../app/context";
import type { Board } from "../../incident/board";
import { linkEither, mark, reopenMayday, unlink } from "../../incident/mayday/actions";
import { cancelRequestOf } from "../../incident/mayday/cancelRequest";
import { headline } from "../../incident/mayday/report";
import { linkWarning, possibleTwins, suggestedTwin } from "../../incident/mayday/suspects";
import type { Mayday } from "../../incident/mayday/view";
import { joined } from "../../incident/words";
import { Button } from "../../ui/Button";
import { Section, Sheet } from "../../ui/Sheet";
import { openSheet, replaceSheet } from "../../ui/sheets";
import { withMayday } from "../frame/withBoard";
import { RescuersSheet } from "../rescue/RescuersSheet";
import { Timeline } from "../timeline/later";
import { UndoButton } from "../timeline/UndoButton";
import { EndMayday, maydayState } from "./EndMayday";
import { VictimPanel, VictimReport } from "./VictimPanel";

/** All of one Mayday, for the views whose screen does not show it, and for one that has ended. */
export const MaydaySheet = withMayday(({ board, mayday }) => {
  const { record, workspace } = useSession();
  return (
    <Sheet
      title={`Mayday: ${headline(board, mayday)}`}
      subtitle={maydayState(mayday)}
      footer={<UndoButton />}
    >
      {!mayday.open && (
        <Button tone="danger" hint="on its first clock" onClick={() => record(reopenMayday(mayday))}>
          Reopen this Mayday
        </Button>
      )}
      {mayday.open ? (
        <VictimPanel
          board={board}
          mayday={mayday}
          onMayday={({ id }) => replaceSheet(<MaydaySheet mayday={id} />)}
        />
      ) : (
        mayday.victims.map((victim) => (
          <VictimReport key={victim.id} board={board} mayday={mayday} victim={victim} />
        ))
      )}
      {mayday.open && (
        <div class="grid wide">
          <Button onClick={() => openSheet(<RescuersSheet mayday={mayday.id} />)}>Send a crew</Button>
          {workspace.value.role === "command" ? (
            <EndMayday mayday={mayday} />
          ) : (
            <AskToCancel mayday={mayday} />
          )}
          <LinkButtons board={board} mayday={mayday} />
        </div>
      )}
      {mayday.declarations.length > 1 && (
        <Button onClick={() => record(unlink(mayday))}>Separate the linked reports</Button>
      )}
      <Section title="So far">
        <Timeline board={board} facts={mayday.facts} label="This Mayday" editable />
      </Section>
    </Sheet>
  );
});

function AskToCancel({ mayday }: { mayday: Mayday }) {
  const { record } = useSession();
  const request = cancelRequestOf(mayday);
  const asked = request === "waiting";
  return (
    <Button
      chosen={asked}
      hint={request === "declined" ? "Command said no: the rescue goes on" : "Only command cancels"}
      onClick={() => asked || record(mark(mayday, "cancellation.requested"))}
    >
      Ask to cancel
    </Button>
  );
}

export function LinkButtons(props: { board: Board; mayday: Mayday; onlyTheLikeliest?: boolean }) {
  const { record } = useSession();
  const { board, mayday } = props;
  const twins = props.onlyTheLikeliest
    ? [suggestedTwin(board, mayday) ?? []].flat()
    : possibleTwins(board, mayday);
  return twins.map((twin) => {
    const hint = joined([
      `with ${headline(board, twin)}${twin.open ? "" : ", ended"}`,
      linkWarning(mayday, twin),
    ]);
    return (
      <Button key={twin.id} hint={hint} onClick={() => record(linkEither(mayday, twin))}>
        Same Mayday? Link
      </Button>
    );
  });
}
