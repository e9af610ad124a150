import { useEffect } from "preact/hooks";
import { useSession } from "../../app/context";
import type { Board } from "../../incident/board";
import { channelSummary } from "../../incident/mayday/channels";
import { headline } from "../../incident/mayday/report";
import { missingText } from "../../incident/mayday/unnamed";
import type { Mayday } from "../../incident/mayday/view";
import { joined } from "../../incident/words";
import { Button } from "../../ui/Button";
import { closeAllSheets, openSheet, sheets } from "../../ui/sheets";
import { UrgentButton } from "../alerts/UrgentButton";
import { EvacuateButton } from "../evacuation/EvacuationSheet";
import { Elapsed } from "../frame/Clock";
import { Frame } from "../frame/Frame";
import { Header } from "../frame/Header";
import { ParButton } from "../par/ParStatus";
import { CheckInSheet } from "../tags/CheckInSheet";
import { BoardScreen } from "./BoardScreen";
import { RescueScreen } from "./RescueScreen";
import "./command.css";

/** The tag board, and in a Mayday the worksheet. The header and the actions are the same on both. */
export function CommandView({ board }: { board: Board }) {
  const { focusedAmong, keepInFocus, showingMayday } = useSession();
  // A further call takes over the header and Next, but not the worksheet: "Out" must keep meaning the same person.
  const mayday = focusedAmong(board.openMaydays);
  const unheard = board.openMaydays.find(({ acknowledged }) => !acknowledged);
  useEffect(() => keepInFocus(mayday), [mayday?.id]);
  const worksheet = showingMayday.value && mayday;
  const actions = (
    <>
      <Button
        onClick={() => {
          closeAllSheets();
          openSheet(<CheckInSheet />);
        }}
      >
        Check in
      </Button>
      <ParButton board={board} />
      <UrgentButton board={board} />
      <EvacuateButton board={board} />
    </>
  );
  return (
    <Frame
      name={worksheet ? `rescue ${mayday.id} ${unheard?.id ?? mayday.id}` : "board"}
      header={
        mayday ? (
          <MaydayHeader board={board} mayday={unheard ?? mayday} worksheet={!!worksheet} />
        ) : (
          <BoardHeader board={board} />
        )
      }
      shows={(alarm) => alarm.board.id === board.id && !!alarm.mayday}
      actions={actions}
      class={worksheet ? "worksheet" : "command-board"}
    >
      {worksheet ? <RescueScreen board={board} mayday={mayday} /> : <BoardScreen board={board} />}
    </Frame>
  );
}

function BoardHeader({ board }: { board: Board }) {
  const { details, command, opened_ms } = board;
  const subtitle = joined([
    details.kind,
    command.strategy,
    command.holder && `Command: ${command.holder.data.name}`,
    details.channel,
  ]);
  const clock = opened_ms !== undefined && (
    <>
      <small>On scene </small>
      <Elapsed since_ms={opened_ms} />
    </>
  );
  return <Header title={board.name} subtitle={subtitle} clock={clock} />;
}

function MaydayHeader({ board, mayday, worksheet }: { board: Board; mayday: Mayday; worksheet: boolean }) {
  const { replica, showBoard, showMayday } = useSession();
  const open = board.openMaydays;
  const toWorksheet = !worksheet || sheets.value.length > 0;
  const fromElsewhere = mayday.declarations.some(({ device }) => device !== replica.device);
  return (
    <Header
      flag={open.length > 1 ? `${open.length} MAYDAYS` : "MAYDAY"}
      title={open.map((each) => headline(board, each)).join(" / ")}
      subtitle={joined([
        worksheet && `${board.counts.inside} inside`,
        worksheet && missingText(board),
        channelSummary(board, mayday),
      ])}
      tone={mayday.acknowledged || !fromElsewhere ? "mayday" : "ringing"}
      alert
      clock={<Elapsed since_ms={mayday.time_ms} />}
    >
      <Button
        tone={toWorksheet && !mayday.acknowledged ? "act" : undefined}
        onClick={
          toWorksheet
            ? () => {
                closeAllSheets();
                showMayday(mayday.id);
              }
            : showBoard
        }
      >
        {toWorksheet ? "Rescue" : "Board"}
      </Button>
    </Header>
  );
}
