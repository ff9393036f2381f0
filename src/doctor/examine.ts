import type { Address } from "../heos/client/address.ts";
import { type ConnectOptions, findSpeaker, type Overview } from "./connect.ts";
import { type SurveyedDevice, surveyDevices } from "./device-survey.ts";
import { type Listening, listenForEvents } from "./listen.ts";
import { type ClientOptions, SpeakerClient } from "./speaker-client.ts";
import { Survey, type SurveyResult } from "./survey.ts";
import type { Transcript } from "./transcript.ts";

export interface ExamineOptions extends ConnectOptions {
  /** With 0, no event is read. */
  readonly listenMs: number;
}

export interface ExaminedHouse extends Overview, Omit<SurveyResult, "problem"> {
  readonly address: Address;
  readonly devices: readonly SurveyedDevice[];
  /** Null unless events were listened to. */
  readonly listenedMs: number | null;
}

export interface Examination {
  /** Null if no speaker was usable, which means that the server could not work here. */
  readonly house: ExaminedHouse | null;
  readonly transcript: Transcript;
  /** What went wrong with a speaker as a whole, in sentences. */
  readonly problems: readonly string[];
  readonly wasStopped: boolean;
}

/** Finds a speaker and reads from it. Nothing in the house is changed. An abort ends it with what it has so far. */
export async function examine(options: ExamineOptions): Promise<Examination> {
  const { clock, signal, listenMs, onProgress } = options;
  const { speaker, transcript, problems } = await findSpeaker(options);
  if (!speaker) return { house: null, transcript, problems, wasStopped: signal.aborted };

  const { address, overview } = speaker;
  const clientOptions: ClientOptions = { address, transcript, clock, signal };
  const client = new SpeakerClient(clientOptions);
  const survey = new Survey(client, transcript, signal, onProgress);
  const { problem, ...surveyed } = await survey.run(overview).finally(() => client.close());

  let devices: SurveyedDevice[] = [];
  if (!signal.aborted) {
    onProgress("Reading each device's UPnP and receiver ports");
    devices = await surveyDevices(overview, { transcript, clock, signal });
  }

  let listening: Listening | null = null;
  if (listenMs > 0 && !signal.aborted) {
    onProgress(`Listening for ${listenMs / 1000} s. Use your speakers now; Ctrl+C ends this early`);
    listening = await listenForEvents(clientOptions, listenMs);
  }
  return {
    house: { address, ...overview, ...surveyed, devices, listenedMs: listening?.ms ?? null },
    transcript,
    problems: [...problems, problem, listening?.problem].filter((text) => typeof text === "string"),
    wasStopped: signal.aborted,
  };
}
