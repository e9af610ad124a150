import { useState } from "preact/hooks";
import { useSession } from "../../app/context";
import { saveFile } from "../../app/server";
import { count, nameKey } from "../../incident/words";
import type { Replica } from "../../sync/contract";
import { LARGEST_FILE_BYTES, mergeHandover, writeHandover } from "../../sync/handover";
import { Button } from "../../ui/Button";
import { FileButton } from "../../ui/FileButton";
import { Mark } from "../../ui/Mark";
import { Problem, useAction } from "../../ui/requests";
import { Section, Sheet } from "../../ui/Sheet";

export function HandoverSheet() {
  const { board, boards, replica } = useSession();
  const current = board.value;
  const held = boards.value.length;
  return (
    <Sheet title="Hand over by file" subtitle="Carries a board to another device, with no network.">
      {held > 0 && (
        <Section title="From this device">
          {current && (
            <Button
              big
              tone="main"
              hint={current.name}
              onClick={() => sendFile(replica, current.name, current.incidents)}
            >
              Send this incident
            </Button>
          )}
          <Button
            hint={count(held, "incident")}
            onClick={() => sendFile(replica, "all", replica.incidents())}
          >
            Send everything on this device
          </Button>
          <p class="small muted">
            Use AirDrop, Quick Share, Bluetooth or a cable. The file is a snapshot, and it holds names.
          </p>
        </Section>
      )}
      <Receive />
    </Sheet>
  );
}

/** "2026-03-04-2105". Many incidents have the same name, and a file may become the only copy of one. */
function stamp(date: Date): string {
  const pad = (part: number) => String(part).padStart(2, "0");
  const day = [date.getFullYear(), date.getMonth() + 1, date.getDate()].map(pad).join("-");
  return `${day}-${pad(date.getHours())}${pad(date.getMinutes())}`;
}

/** As plain text, since Chrome's share sheet refuses JSON and types that it does not know. */
export async function sendFile(
  replica: Pick<Replica, "events">,
  name: string,
  incidents: readonly string[],
): Promise<void> {
  const slug = nameKey(name)
    .replace(/[^a-z0-9]+/g, "-")
    .slice(0, 40);
  const file = new File(
    [writeHandover(replica, incidents)],
    `mayday-board-${stamp(new Date())}-${slug}.txt`,
    {
      type: "text/plain",
    },
  );
  try {
    if (navigator.canShare?.({ files: [file] })) return await navigator.share({ files: [file] });
  } catch (error) {
    if ((error as Error).name === "AbortError") return;
  }
  saveFile(file, file.name);
}

function Receive() {
  const { board, boardOf, replica, sitAt } = useSession();
  const { run, problem } = useAction();
  const [merged, setMerged] = useState<ReturnType<typeof mergeHandover>>();
  async function take(file: File) {
    setMerged(undefined);
    if (file.size > LARGEST_FILE_BYTES)
      throw new Error("This file is over 50 MB. Have one incident sent at a time.");
    setMerged(mergeHandover(replica, await file.text()));
  }
  const opened = new Set(merged?.incidents.flatMap((incident) => boardOf(incident) ?? []));
  return (
    <Section title="To this device">
      <FileButton onFile={(file) => run(() => take(file))}>Open a hand-over file</FileButton>
      <Problem text={problem} />
      {merged && (
        <p class="card" role="status">
          <Outcome {...merged} />
        </p>
      )}
      {[...opened]
        .filter(({ id, closed_ms }) => id !== board.value?.id && closed_ms === undefined)
        .map(({ id, name }) => (
          <Button key={id} tone="main" onClick={() => sitAt(id)}>
            Open {name}
          </Button>
        ))}
      <p class="small muted">It is merged with what is here. Nothing is replaced, and nothing doubles.</p>
    </Section>
  );
}

function Outcome({ incidents, added }: ReturnType<typeof mergeHandover>) {
  const { turnedAway } = useSession().replica;
  const deleted = incidents.filter((incident) => turnedAway.value.includes(incident)).length;
  if (deleted > 0) {
    return (
      <Mark kind="warn">
        An admin has deleted {count(deleted, "incident")} in this file from the server, so{" "}
        {deleted === 1 ? "it is" : "they are"} not taken back.{" "}
        {deleted < incidents.length && "The rest is here. "}Keep the file if you need it.
      </Mark>
    );
  }
  return (
    <Mark kind="good">
      {added ? `Added ${count(added, "entry", "entries")}.` : "This device had it all already."}
    </Mark>
  );
}
