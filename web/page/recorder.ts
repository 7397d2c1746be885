import { save } from "./files";

/** Older Safari records only MP4. */
const FORMATS = ["video/webm;codecs=vp8", "video/webm", "video/mp4"];
const LONGEST_MS = 10 * 60_000;

/** Records the stage as it is drawn. */
export class Recorder {
  private readonly film = document.createElement("canvas");
  private recorder: MediaRecorder | undefined;
  private timer: number | undefined;

  constructor(
    private readonly canvas: HTMLCanvasElement,
    private readonly onTooLong: () => void,
  ) {}

  start(): void {
    const mimeType =
      "MediaRecorder" in window ? FORMATS.find((format) => MediaRecorder.isTypeSupported(format)) : undefined;
    if (!mimeType) throw new Error("this browser cannot record video");
    const stage = this.stage();
    // Video codecs want even sides.
    this.film.width = Math.round(stage.width / 2) * 2;
    this.film.height = Math.round(stage.height / 2) * 2;
    this.film.getContext("2d");
    const parts: Blob[] = [];
    this.recorder = new MediaRecorder(this.film.captureStream(30), { mimeType, videoBitsPerSecond: 4e6 });
    this.recorder.ondataavailable = (event) => parts.push(event.data);
    this.recorder.onstop = () =>
      save(`planloom.${mimeType.includes("webm") ? "webm" : "mp4"}`, new Blob(parts, { type: mimeType }));
    this.recorder.start();
    this.timer = window.setTimeout(this.onTooLong, LONGEST_MS);
  }

  /** Call straight after drawing: a WebGL canvas is blank again once the browser has shown it. */
  capture(): void {
    if (!this.recorder) return;
    const { x, y, width, height } = this.stage();
    this.film
      .getContext("2d")
      ?.drawImage(this.canvas, x, y, width, height, 0, 0, this.film.width, this.film.height);
  }

  stop(): void {
    const recorder = this.recorder;
    this.recorder = undefined;
    clearTimeout(this.timer);
    // The last frame needs a moment to reach the encoder.
    setTimeout(() => recorder?.stop(), 300);
  }

  /** In the canvas's own pixels. */
  private stage(): DOMRect {
    const { x, y, width, height } = (document.querySelector(".stage") ?? this.canvas).getBoundingClientRect();
    const ratio = this.canvas.width / this.canvas.clientWidth;
    return new DOMRect(x * ratio, y * ratio, width * ratio, height * ratio);
  }
}
