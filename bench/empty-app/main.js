import { h, render } from "preact";

function draw(taps) {
  render(h("button", { class: "mayday", onClick: () => draw(taps + 1) }, `MAYDAY ${taps}`), document.body);
}

draw(0);
