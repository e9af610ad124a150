// Put into each page before its own scripts. It only watches.
// An urgent task, posted while a frame is prepared, is the first thing to run once it has been painted.
const painted = () =>
  new Promise((resolve) =>
    requestAnimationFrame(() => scheduler.postTask(resolve, { priority: "user-blocking" })),
  );

const changed = (isEnough = () => true) =>
  new Promise((resolve) => {
    const observer = new MutationObserver(() => {
      if (!isEnough()) return;
      observer.disconnect();
      resolve();
    });
    observer.observe(document, { subtree: true, childList: true, characterData: true, attributes: true });
  });

const sinceNavigation = (selector) =>
  changed(() => document.querySelector(selector))
    .then(painted)
    .then(() => performance.now());

const next = (type) =>
  new Promise((resolve) => addEventListener(type, resolve, { once: true, capture: true }));

const PATIENCE_MS = 20_000;

window.stopwatch = {
  inTime: (reading) =>
    new Promise((resolve, reject) => {
      reading.then(resolve);
      setTimeout(() => reject(new Error("The screen never changed as expected.")), PATIENCE_MS);
    }),

  started: sinceNavigation("button.mayday"),
  opened: sinceNavigation("header"),

  /** From the finger's lifting, as the browser stamped it, to the paint of what the tap changed. */
  async tap() {
    const { timeStamp } = await next("pointerup");
    // A timer that ticks before the click is no answer to the tap.
    await next("click");
    await changed().then(painted);
    return performance.now() - timeStamp;
  },

  // These two are read in different browsers, so they use the machine's clock.
  tappedAt: () => next("pointerup").then(({ timeStamp }) => Date.now() - (performance.now() - timeStamp)),
  alarmedAt: () =>
    changed(() => document.querySelector("[role=alert]")?.textContent.includes("MAYDAY"))
      .then(painted)
      .then(Date.now),

  /** How often the screen changes meanwhile, in the parts that follow the time and in all others. */
  async changesFor(ms) {
    const parts = {
      timers: ".tile-time, .header-clock, [aria-label='PAR timer']",
      "air estimates": ".tile-air, .air-bar",
      "prompts that fall due": ".next-bar",
    };
    const counts = { elsewhere: 0 };
    const observer = new MutationObserver((records) => {
      for (const { target } of records) {
        const element = target instanceof Element ? target : target.parentElement;
        const part = Object.keys(parts).find((name) => element?.closest(parts[name])) ?? "elsewhere";
        if (element?.isConnected) counts[part] = (counts[part] ?? 0) + 1;
      }
    });
    observer.observe(document, { subtree: true, childList: true, characterData: true, attributes: true });
    await new Promise((resolve) => setTimeout(resolve, ms));
    observer.disconnect();
    return counts;
  },
};
