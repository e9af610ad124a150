import { h, render } from "preact";

// With `?relay=PORT`, a tap raises an alarm in each other copy on that relay.
const port = new URLSearchParams(location.search).get("relay");
const relay = port && new WebSocket(`ws://127.0.0.1:${port}`);
let taps = 0;

function draw(alarm) {
  const button = h("button", { class: "mayday", onClick: call }, `MAYDAY ${taps}`);
  render([button, alarm && h("p", { role: "alert" }, alarm)], document.body);
}

function call() {
  taps++;
  if (relay) relay.send(`MAYDAY ${taps}`);
  draw();
}

if (relay) {
  relay.onopen = () => document.body.toggleAttribute("data-live");
  relay.onmessage = ({ data }) => draw(data);
}
draw();
