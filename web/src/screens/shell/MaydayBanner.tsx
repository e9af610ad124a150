import { useSession } from "../../app/context";
import type { Alarm } from "../../incident/heard/alarms";
import { isCommanded } from "../../incident/heard/live";
import type { Placed } from "../../incident/heard/transfer";
import { headline, spoken } from "../../incident/mayday/report";
import { isEveryoneOut, type Mayday } from "../../incident/mayday/view";
import { joined } from "../../incident/words";
import { Button } from "../../ui/Button";
import { closeAllSheets, openSheet } from "../../ui/sheets";
import { Banner } from "../frame/Banner";
import { MaydaySheet } from "../mayday/MaydaySheet";

/** `more` counts the Maydays for whose banners there is no room. */
export function MaydayBanner({ alarm, more }: { alarm: Alarm; more: number }) {
  const { board, lookAt, showMayday, sitAt, workspace } = useSession();
  const mayday = alarm.mayday as Mayday;
  const here = alarm.board.id === board.value?.id;
  const { role } = workspace.value;
  function open() {
    if (!here && role === "dispatch") sitAt(alarm.board.id, role);
    else if (!here) lookAt(alarm.board.id);
    closeAllSheets();
    showMayday(mayday.id);
    if (here && (role === "crew" || !role)) openSheet(<MaydaySheet mayday={mayday.id} />);
  }
  const real = board.value?.drill && !here ? "REAL " : "";
  const actions = (
    <>
      <Claim board={alarm.board} mayday={mayday} />
      <Button onClick={open}>Open</Button>
    </>
  );
  return (
    <Banner
      tone={alarm.sound === "steady" && !mayday.acknowledged ? "ringing" : "red"}
      title={`${real}MAYDAY · ${headline(alarm.board, mayday)}`}
      action={actions}
    >
      {joined([
        !here && whereFrom(alarm),
        isEveryoneOut(mayday) ? "Marked as out" : spoken(alarm.board, mayday, "location", 0),
        mayday.acknowledged && !here && "acknowledged",
        more > 0 && `and ${more} more`,
      ])}
    </Banner>
  );
}

function whereFrom({ board }: Alarm): string {
  const isKnown = board.details.name || board.details.address || board.people.length > 0;
  return isKnown ? `At ${board.name}` : "At no known fire";
}

/** For a Command view: one tap takes up a call that nobody has answered. */
function Claim({ board, mayday }: Placed) {
  const { claimCall, commandedFire, replica, whereabouts } = useSession();
  const own = commandedFire.value;
  if (whereabouts.value.own.role !== "command" || board.drill || board.id === own?.id) return null;
  if (mayday.acknowledged || (!own && isCommanded(board, replica.commanded.value))) return null;
  return (
    <Button tone="act" onClick={() => claimCall({ board, mayday })}>
      {own ? "At my fire" : "Take command"}
    </Button>
  );
}
