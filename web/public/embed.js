// For a page that embeds Zipwood: keeps each <iframe data-zipwood> as tall as what it shows.
(() => {
  const MAX_HEIGHT = 4000;
  const frames = () => [...document.querySelectorAll("iframe[data-zipwood]")];

  addEventListener("message", ({ source, data }) => {
    if (data?.source !== "zipwood" || data.type !== "resize" || !Number.isFinite(data.height)) return;
    const frame = frames().find(({ contentWindow }) => contentWindow === source);
    if (!frame) return;
    const borders = getComputedStyle(frame).boxSizing === "border-box" ? frame.offsetHeight - frame.clientHeight : 0;
    frame.style.height = `${Math.min(data.height, MAX_HEIGHT) + borders}px`;
  });

  // A frame may have spoken before this script was loaded.
  for (const frame of frames()) frame.contentWindow?.postMessage({ source: "zipwood-host", type: "repeat" }, "*");
})();
