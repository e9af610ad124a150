import { useEffect, useRef, useState } from "preact/hooks";
import { Button } from "./Button";
import { Mark } from "./Mark";

/** For a tap that needs the server. A second tap does nothing until the first is answered. */
export function useAction(firstProblem?: string) {
  const running = useRef(false);
  const [busy, setBusy] = useState(false);
  const [problem, setProblem] = useState(firstProblem);
  async function run(action: () => Promise<unknown>) {
    if (running.current) return;
    running.current = true;
    setBusy(true);
    setProblem(undefined);
    try {
      await action();
    } catch (error) {
      setProblem((error as Error).message);
    }
    running.current = false;
    setBusy(false);
  }
  return { run, busy, problem };
}

/** Asks the server when a page opens. Until there is a `reply`, show `waiting`. */
export function useReply<Reply>(ask: () => Promise<Reply>) {
  const [reply, setReply] = useState<Reply>();
  const { run, problem } = useAction();
  const reload = () => run(async () => setReply(await ask()));
  useEffect(() => void reload(), []);
  const waiting = problem ? (
    <>
      <Problem text={problem} />
      <Button onClick={reload}>Try again</Button>
    </>
  ) : (
    <p class="muted">Asking the server…</p>
  );
  return { reply, setReply, waiting };
}

export function Problem({ text }: { text: string | false | undefined }) {
  if (!text) return null;
  return (
    <p class="card act" role="status">
      <Mark kind="warn">{text}</Mark>
    </p>
  );
}
