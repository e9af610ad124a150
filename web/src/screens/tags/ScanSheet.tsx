import { signal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import { useSession } from "../../app/context";
import type { Session } from "../../app/session";
import { type Target, targetOf } from "../../incident/tags/actions";
import { department } from "../../station/department";
import { scan } from "../../station/scanning";
import { readTagCode } from "../../station/tagCode";
import { Button } from "../../ui/Button";
import { Mark } from "../../ui/Mark";
import { Section, Sheet } from "../../ui/Sheet";
import { useTapGuard } from "../../ui/tapGuard";
import { CameraView } from "../camera/CameraView";
import { PersonRow } from "../tags/PersonSheet";
import { CrewButtons } from "../tags/Pickers";
import { UndoButton } from "../timeline/UndoButton";
import "./scan.css";

/** After this long, the next to walk up is not with the crew that was scanned before. */
const TARGET_LASTS_MS = 60_000;

const target = signal<Target | undefined>(undefined);
const last = signal<{ told: string; worked: boolean; person?: string; event?: string } | undefined>(
  undefined,
);
const cameraOn = signal(true);
let forgetting: ReturnType<typeof setTimeout> | undefined;

function aimAt(crew: Target | undefined): void {
  target.value = crew;
  clearTimeout(forgetting);
  forgetting = setTimeout(() => (target.value = undefined), TARGET_LASTS_MS);
}

function takeCode({ board, boards, record, replica }: Session, text: string): void {
  const code = readTagCode(text);
  if (!code || !board.value) {
    last.value = {
      told: code ? "Open an incident, then scan again" : "That is no tag, or was misread",
      worked: false,
    };
    return;
  }
  const scene = {
    board: board.value,
    boards: boards.value,
    department: department.value,
    target: target.value,
    now_ms: replica.now(),
  };
  const result = scan(code, scene);
  const [event] = record(result.drafts);
  aimAt(result.target ?? target.value);
  last.value = { ...result, worked: true, event: event?.id };
}

/** A sheet that a keyboard-style scanner has opened leaves the camera off. */
export function takeTypedCode(session: Session, text: string, openedTheSheet: boolean): void {
  takeCode(session, text);
  if (openedTheSheet) cameraOn.value = false;
}

export function ScanSheet() {
  const session = useSession();
  const { board } = session;
  useEffect(
    () => () => {
      target.value = undefined;
      last.value = undefined;
      cameraOn.value = true;
    },
    [],
  );
  const current = board.value;
  const undone = current?.timeline.findLast(({ id }) => id === last.value?.event)?.undone;
  const shown = undone ? { told: "The last scan was taken back", worked: false } : last.value;
  const person = current?.people.find(({ id }) => id === current.person(last.value?.person ?? "")?.id);
  const guard = useTapGuard(person?.id ?? "");

  return (
    <Sheet
      title="Scan tags"
      subtitle={
        target.value ? `Name tags now join ${target.value.name}` : "To move someone, scan a passport first"
      }
      footer={<UndoButton />}
    >
      <p class="card strong scanned" role="status">
        {shown ? (
          <Mark kind={shown.worked ? "good" : "warn"}>{shown.told}</Mark>
        ) : (
          "Show a passport or a name tag"
        )}
      </p>
      {cameraOn.value ? (
        <CameraView onCode={(text) => takeCode(session, text)} />
      ) : (
        <Button onClick={() => (cameraOn.value = true)}>Use the camera</Button>
      )}
      <div class={`scanned-person ${guard}`}>
        {current && person && <PersonRow board={current} person={person} />}
      </div>
      {current && (
        <Section title="Name tags join">
          <Button chosen={!target.value} onClick={() => aimAt(undefined)}>
            Their own crew
          </Button>
          <CrewButtons
            crews={current.crews}
            chosen={target.value?.id ?? ""}
            onCrew={(crew) => aimAt(targetOf(crew))}
          />
        </Section>
      )}
    </Sheet>
  );
}
