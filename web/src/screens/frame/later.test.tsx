import { act, fireEvent, screen } from "@testing-library/preact";
import { expect, onTestFinished, test, vi } from "vitest";
import { workingFire } from "../../incident/testing/scenes";
import { CommandView } from "../command/CommandView";
import { button, show, words } from "../testing/show";
import { second, whenLoaded } from "./later";

/** Returns what lets it load. */
function holdBackSecondScript() {
  const loaded = second.value;
  function release() {
    second.value = loaded;
  }
  second.value = undefined;
  onTestFinished(release);
  return release;
}

test("a sheet that has not loaded opens at once, and its buttons take no tap as they arrive", async () => {
  const release = holdBackSecondScript();
  const { fire } = workingFire();
  const { wait } = await show(fire, (board) => <CommandView board={board} />);

  fireEvent.click(button(/^Size-up/));
  expect(words(screen.getByRole("dialog"))).toContain("Loading…");

  await act(release);
  const sheet = screen.getByRole("dialog", { name: "Size-up" });
  expect(sheet.closest(".tap-guarded")).not.toBeNull();
  await wait();
  expect(sheet.closest(".tap-guarded")).toBeNull();
});

test("once it has loaded, a sheet opens in the same drawing as the tap, and takes the next tap", async () => {
  const { fire } = workingFire();
  await show(fire, (board) => <CommandView board={board} />);

  fireEvent.click(button(/^Size-up/));

  expect(screen.getByRole("dialog", { name: "Size-up" }).closest(".tap-guarded")).toBeNull();
});

test("work that needs the second script waits for it", () => {
  const release = holdBackSecondScript();
  const work = vi.fn();
  whenLoaded(work);
  expect(work).not.toHaveBeenCalled();
  release();
  expect(work).toHaveBeenCalledExactlyOnceWith(second.value);
});
