import { fireEvent, screen } from "@testing-library/preact";
import { expect, onTestFinished, test, vi } from "vitest";
import { workingFire } from "../../incident/testing";
import { writeHandover } from "../../sync/handover";
import { notes } from "../../sync/testing";
import { show, words } from "../testing/show";
import { HandoverSheet, sendFile } from "./HandoverSheet";

test("a file of an incident that was purged is not said to have been added", async () => {
  const { session, handset, wait } = await show(workingFire().fire, () => <HandoverSheet />);
  const { server } = handset.department;
  session.replica.record("old-fire", notes(3), {});
  await wait(5000);
  const file = new File([writeHandover(session.replica, ["old-fire"])], "old-fire.txt");
  const restore = server.backUp();
  server.purge("old-fire");
  await wait(5000);
  async function open(): Promise<string> {
    fireEvent.change(screen.getByLabelText("Open a hand-over file"), { target: { files: [file] } });
    await wait(10_000);
    return words(screen.getByRole("status"));
  }

  expect(await open()).toBe(
    "An admin has deleted 1 incident in this file from the server, so it is not taken back. Keep the file if you need it.",
  );

  restore();
  await wait(10_000);
  expect(await open()).not.toContain("deleted");
});

test("a file's name has the day and time, so that saving it replaces no earlier incident's", async () => {
  const share = vi.fn();
  vi.stubGlobal("navigator", { canShare: () => true, share });
  vi.setSystemTime(new Date(2026, 2, 4, 21, 5));
  onTestFinished(() => void vi.unstubAllGlobals().useRealTimers());

  await sendFile({ events: () => [] }, "Unnamed incident", []);

  expect(share.mock.calls[0][0].files[0].name).toBe("mayday-board-2026-03-04-2105-unnamed-incident.txt");
});
