import { showMayday } from "../../app/focus";
import { sitAt } from "../../app/incidents";
import { board, seat } from "../../app/session";
import { headline, spoken } from "../../incident/mayday/report";
import type { Mayday } from "../../incident/mayday/view";
import type { Alarm } from "../../incident/prompts/alarms";
import { joined } from "../../incident/words";
import { Button } from "../../ui/Button";
import { useSettling } from "../../ui/settle";
import { closeAllSheets, openSheet } from "../../ui/sheets";
import { AlertBanner } from "../alerts/AlertBanner";
import { DrillBanner } from "../drills/DrillBanner";
import { EvacuationBanner, HornBanner } from "../evacuation/EvacuationBanner";
import { lookAt } from "../home/looking";
import { MaydaySheet } from "../mayday/MaydaySheet";
import { Banner } from "./Banner";

/** More would leave no room for the screen. The last one counts the rest. */
const MOST_OF_A_KIND = 2;

/** Everything that must show whatever the screen: each kind has its own line, and none covers another. */
export function Banners(props: { alarms: readonly Alarm[] }) {
  const current = board.value;
  // Only the first few show: this fire's own come before another's, and a drill's last.
  const distance = (alarm: Alarm) => (alarm.board.drill ? 2 : Number(alarm.board.id !== current?.id));
  const alarms = props.alarms.toSorted((a, b) => distance(a) - distance(b));
  const maydays = alarms.filter((alarm) => alarm.mayday);
  const evacuations = alarms.filter(({ key, board }) => key === board.evacuation?.id);
  const settling = useSettling(alarms.map(({ key }) => key).join());
  return (
    <div class="banners">
      {current?.drill && <DrillBanner board={current} />}
      <div class={settling}>
        {maydays.slice(0, MOST_OF_A_KIND).map((alarm, at) => (
          <MaydayBanner
            key={alarm.key}
            alarm={alarm}
            more={at === MOST_OF_A_KIND - 1 ? maydays.length - MOST_OF_A_KIND : 0}
          />
        ))}
        {evacuations.slice(0, MOST_OF_A_KIND).map((alarm) => (
          <EvacuationBanner key={alarm.key} board={alarm.board} />
        ))}
        {current && <HornBanner board={current} />}
        {alarms
          .flatMap(({ board, alert }) =>
            alert ? [<AlertBanner key={alert.id} board={board} alert={alert} />] : [],
          )
          .slice(0, MOST_OF_A_KIND)}
        {current?.incomplete && (
          <Banner tone="amber" title="This board is incomplete">
            Another device has entered something that this version cannot read. Trust the radio.
          </Banner>
        )}
      </div>
    </div>
  );
}

function MaydayBanner({ alarm, more }: { alarm: Alarm; more: number }) {
  const mayday = alarm.mayday as Mayday;
  const here = alarm.board.id === board.value?.id;
  const { role } = seat.value;
  function open() {
    if (!here && role === "dispatch") sitAt(alarm.board.id, role);
    else if (!here) lookAt(alarm.board.id);
    closeAllSheets();
    showMayday(mayday.id);
    if (here && (role === "crew" || !role)) openSheet(<MaydaySheet mayday={mayday.id} />);
  }
  const real = board.value?.drill && !here ? "REAL " : "";
  return (
    <Banner
      tone={alarm.sound === "steady" && !mayday.acknowledged ? "ringing" : "red"}
      title={`${real}MAYDAY · ${headline(alarm.board, mayday)}`}
      action={<Button onClick={open}>Open</Button>}
    >
      {joined([
        !here && `At ${alarm.board.name}`,
        spoken(alarm.board, mayday, "location", 0),
        more > 0 && `and ${more} more`,
      ])}
    </Banner>
  );
}
