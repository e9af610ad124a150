import { expect, test, vi } from "vitest";
import { standInPage } from "./testing";

/** WebKit's rules: each context first starts during a tap, and may later be interrupted, stuck or frozen. */
async function inWebKit({ needsTap = true, startsAfter_ms = 0 } = {}) {
  const page = standInPage();
  const contexts: Context[] = [];
  const notes: { context: Context; wired: () => boolean }[] = [];

  class Context {
    state = "suspended";
    allowed = !needsTap;
    stuck = false;
    frozenAt_s: number | undefined;
    onstatechange: (() => void) | null = null;
    private readonly start_ms = performance.now() + startsAfter_ms;
    private readonly waiting: (() => void)[] = [];
    constructor() {
      contexts.push(this);
    }
    get currentTime() {
      return this.frozenAt_s ?? Math.max(0, performance.now() - this.start_ms) / 1000;
    }
    become(state: string) {
      this.state = state;
      this.onstatechange?.();
      if (state === "running") for (const resolve of this.waiting.splice(0)) resolve();
    }
    resume() {
      this.allowed ||= navigator.userActivation.isActive;
      if (this.allowed && !this.stuck)
        queueMicrotask(() => this.state !== "closed" && this.become("running"));
      return new Promise<void>((resolve) => this.waiting.push(resolve));
    }
    async close() {
      this.become("closed");
    }
  }
  class Node {
    to: Node | object | undefined;
    constructor(readonly context: Context) {}
    connect = (to: object = {}) => (this.to = to);
    disconnect = () => (this.to = undefined);
    isWired = (): boolean => (this.to instanceof Node ? this.to.isWired() : !!this.to);
    start = () => notes.push({ context: this.context, wired: this.isWired });
    stop() {}
  }
  vi.stubGlobal("AudioContext", Context);
  vi.stubGlobal("GainNode", Node);
  vi.stubGlobal("OscillatorNode", Node);

  const sound = await import("./sound");
  const { keepSpeakerReady, speaker } = await import("./speaker");
  keepSpeakerReady();
  await page.pass(500);
  const latest = () => contexts.at(-1) as Context;
  const audible = () =>
    notes.some(({ context, wired }) => wired() && context.state === "running" && !context.frozenAt_s);
  return {
    ...page,
    play: sound.play,
    contexts,
    latest,
    audible,
    says: () => [sound.soundReady.value, speaker.value],
    freeze: () => (latest().frozenAt_s = latest().currentTime),
  };
}

async function inUse(rules = {}) {
  const phone = await inWebKit(rules);
  await phone.tap();
  await phone.pass(1600);
  return phone;
}

test("a phone asks for a tap, and the tap that tests the sound is heard", async () => {
  const phone = await inWebKit();
  await phone.pass(60_000);
  expect(phone.says()).toEqual([false, "needs tap"]);

  await phone.tap(() => phone.play("urgent"));
  expect([phone.audible(), phone.says()]).toEqual([true, [true, "ready"]]);
});

test("an alarm after a phone call resumes the sound, with no tap", async () => {
  const phone = await inUse();
  phone.latest().stuck = true;
  phone.latest().become("interrupted");
  await phone.pass(60_000);
  // The call ends, and the page is not told.
  phone.latest().stuck = false;

  phone.play("mayday");
  await phone.pass(0);
  expect(phone.audible()).toBe(true);
});

test("coming back to the app resumes the sound, with no tap", async () => {
  const phone = await inUse();
  await phone.become("hidden");
  phone.latest().become("suspended");
  expect(phone.says()).toEqual([false, "needs tap"]);

  await phone.become("visible");
  expect(phone.says()).toEqual([true, "ready"]);
});

test("a sound that was cut short, or has waited long, does not play when the speaker wakes", async () => {
  const phone = await inWebKit();
  phone.play("mayday");
  await phone.pass(5000);
  phone.play("mayday")();

  await phone.tap();
  expect(phone.audible()).toBe(false);
});

test("a frozen clock is owned up to within two seconds, and a tap brings the sound back", async () => {
  const phone = await inUse();
  phone.freeze();
  await phone.pass(2000);
  expect(phone.says()).toEqual([false, "stopped"]);

  await phone.tap();
  await phone.pass(1000);
  phone.play("mayday");
  expect([phone.audible(), phone.says()]).toEqual([true, [true, "ready"]]);
  expect(phone.contexts.filter(({ state }) => state !== "closed")).toHaveLength(1);
});

test("where a new context needs no tap, a frozen one is replaced with nobody there", async () => {
  const tablet = await inUse({ needsTap: false });
  tablet.freeze();
  await tablet.pass(3000);

  tablet.play("mayday");
  expect([tablet.audible(), tablet.says()]).toEqual([true, [true, "ready"]]);
});

test("a context that a tap cannot resume is replaced at the next tap", async () => {
  const phone = await inUse();
  phone.latest().stuck = true;
  phone.latest().become("interrupted");
  await phone.tap();
  await phone.pass(5000);
  expect(phone.says()).toEqual([false, "stopped"]);

  await phone.tap();
  await phone.pass(1000);
  expect(phone.says()).toEqual([true, "ready"]);
});

test("a speaker that is slow to start, or stands still while the app is hidden, is left alone", async () => {
  const phone = await inUse({ startsAfter_ms: 3000 });
  await phone.pass(5000);
  await phone.become("hidden");
  phone.freeze();
  await phone.pass(60_000);
  await phone.become("visible");
  phone.latest().frozenAt_s = undefined;
  await phone.pass(5000);

  expect([phone.contexts.length, phone.says()]).toEqual([1, [true, "ready"]]);
});
