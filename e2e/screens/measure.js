/** What is wrong with the page as it is laid out now. `fits`: nothing in the screen may need scrolling. */
({ fits }) => {
  const faults = [];
  const name = (element) => `"${element.textContent.trim().slice(0, 40)}"`;
  const shown = (element) =>
    element.checkVisibility() && !element.closest("[inert], .visually-hidden") && element.offsetWidth > 1;
  const all = (selector) => [...document.querySelectorAll(selector)].filter(shown);

  if (document.documentElement.scrollWidth > innerWidth) faults.push("the page scrolls sideways");
  if (document.documentElement.scrollHeight > innerHeight) faults.push("the page scrolls as a whole");

  for (const target of all("button, a.button, select, input:not([type=checkbox], [type=file], [type=radio])")) {
    const { width, height } = target.getBoundingClientRect();
    const big = /^(MAYDAY|Evacuate)/.test(target.textContent) || target.closest('main [aria-label="Next"].next');
    const least = big ? 88 : 56;
    if (height < least - 0.5 || width < 55.5) faults.push(`${name(target)} is ${width | 0} by ${height | 0}`);
  }

  for (const element of all(".app *")) {
    const style = getComputedStyle(element);
    const cut = style.textOverflow === "ellipsis" || element.matches(".log, input, textarea, select");
    if (!cut && style.display !== "inline" && element.scrollWidth > element.clientWidth + 1) {
      faults.push(`${name(element)} is too wide for its place`);
    }
    const overflow = element.scrollHeight - element.clientHeight;
    const scrolls = style.overflowY === "auto";
    const list = element.matches(".checklist, .on-phone .command-body");
    if (scrolls && fits && !list && overflow > 1) faults.push(`${name(element)} needs ${overflow} px of scrolling`);
    if (!scrolls && !cut && element.matches(".card, .button") && overflow > 3) faults.push(`${name(element)} spills`);
  }

  for (const words of all("button > span, button > small, h1, h2, .header-flag, .caller-status strong")) {
    const texts = document.createTreeWalker(words, NodeFilter.SHOW_TEXT);
    while (texts.nextNode()) {
      for (const { 0: word, index } of texts.currentNode.data.matchAll(/\p{L}{2,12}(?!\p{L})/gu)) {
        const range = new Range();
        range.setStart(texts.currentNode, index);
        range.setEnd(texts.currentNode, index + word.length);
        const lines = new Set([...range.getClientRects()].map(({ top }) => Math.round(top)));
        if (lines.size > 1) faults.push(`"${word}" is broken across lines`);
      }
    }
  }

  const [stage] = all(".sheet, main");
  const bars = getComputedStyle(stage).overflowY === "auto" ? ".sheet-bottom" : ".sheet-top, .sheet-bottom";
  const room = all(bars).reduce((left, bar) => left - bar.offsetHeight, stage.clientHeight);
  if (room < 112) faults.push(`the bars leave only ${room} px for the screen`);

  const [[warning], [counts]] = [all(".device-warning > p"), all(".counts")];
  if (warning && counts && warning.getBoundingClientRect().top < counts.getBoundingClientRect().bottom - 1) {
    faults.push("the device's warning covers the counts");
  }

  const mayday = all("button").find((button) => button.textContent.startsWith("MAYDAY"));
  const box = mayday.getBoundingClientRect();
  for (const across of [0.05, 0.5, 0.95]) {
    for (const down of [0.1, 0.5, 0.9]) {
      const top = document.elementFromPoint(box.left + box.width * across, box.top + box.height * down);
      if (!mayday.contains(top)) faults.push("MAYDAY is covered");
    }
  }
  return { faults: [...new Set(faults)], mayday: [box.left, box.top, box.width, box.height].map(Math.round) };
};
