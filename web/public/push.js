// Part of the service worker: shows what the server pushes, and opens the app on a tap.

self.addEventListener("push", (event) => {
  // Every push must show something, or the browser withdraws the subscription.
  const { title = "Mayday Board", body = "Open the app.", tag = "alarm" } = messageOf(event);
  event.waitUntil(
    self.registration.showNotification(title, {
      body,
      tag,
      // Each alarm has a tag of its own. Should one come twice, it had better sound twice than not at all.
      renotify: true,
      requireInteraction: true,
      vibrate: [600, 200, 600, 200, 600],
      icon: "/icons/icon-192.png",
    }),
  );
});

self.addEventListener("notificationclick", (event) => {
  event.notification.close();
  event.waitUntil(
    self.clients
      .matchAll({ type: "window", includeUncontrolled: true })
      .then(([open]) => (open ? open.focus() : self.clients.openWindow("/"))),
  );
});

function messageOf(event) {
  try {
    return event.data.json() ?? {};
  } catch {
    return {};
  }
}
