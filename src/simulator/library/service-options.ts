export const ServiceOption = {
  addTrack: 1,
  addAlbum: 2,
  addStation: 3,
  addPlaylist: 4,
  removeTrack: 5,
  removeAlbum: 6,
  removeStation: 7,
  removePlaylist: 8,
  thumbsUp: 11,
  thumbsDown: 12,
  createStation: 13,
  addFavorite: 19,
  removeFavorite: 20,
  playableContainer: 21,
} as const;

const NAMES: Readonly<Record<number, string>> = {
  1: "Add Track to Library",
  2: "Add Album to Library",
  3: "Add Station to Library",
  4: "Add Playlist to Library",
  5: "Remove Track from Library",
  6: "Remove Album from Library",
  7: "Remove Station from Library",
  8: "Remove Playlist from Library",
  11: "Thumbs Up",
  12: "Thumbs Down",
  13: "Create New Station",
  19: "Add to HEOS Favorites",
  20: "Remove from HEOS Favorites",
  21: "Playable Container",
};

export function optionsPayload(context: "play" | "browse", ids: readonly number[] = []): object[] {
  const entries = ids.map((id) => ({ id, name: NAMES[id], ...(id === ServiceOption.createStation && { scid: 1 }) }));
  return entries.length > 0 ? [{ [context]: entries }] : [];
}
