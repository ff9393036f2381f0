/* eslint-disable */
import * as types from './graphql';
import type { TypedDocumentNode as DocumentNode } from '@graphql-typed-document-node/core';

/**
 * Map of all GraphQL operations in the project.
 *
 * This map has several performance disadvantages:
 * 1. It is not tree-shakeable, so it will include all operations in the project.
 * 2. It is not minifiable, so the string of a GraphQL query will be multiple times inside the bundle.
 * 3. It does not support dead code elimination, so it will add unused operations.
 *
 * Therefore it is highly recommended to use the babel or swc plugin for production.
 * Learn more about it here: https://the-guild.dev/graphql/codegen/plugins/presets/preset-client#reducing-bundle-size
 */
type Documents = {
    "\n  mutation SignIn($username: String!, $password: String!) { signIn(username: $username, password: $password) { status } }\n": typeof types.SignInDocument,
    "query TokenScope { scope }": typeof types.TokenScopeDocument,
    "query Clips { clips { name } }": typeof types.ClipsDocument,
    "\n  mutation Announce($players: [ID!]!, $clip: String, $text: String, $volume: Int) {\n    announce(players: $players, clip: $clip, text: $text, volume: $volume) { id }\n  }\n": typeof types.AnnounceDocument,
    "\n  subscription WatchScenes { scenes { ...SavedScene } }\n\n  fragment SavedScene on Scene { id name players { id name } }\n": typeof types.WatchScenesDocument,
    "\n  mutation SaveScene($name: String!, $players: [ID!]!) { saveScene(name: $name, players: $players) { id } }\n": typeof types.SaveSceneDocument,
    "mutation ApplyScene($scene: ID!) { applyScene(scene: $scene) { id } }": typeof types.ApplySceneDocument,
    "mutation DeleteScene($scene: ID!) { deleteScene(scene: $scene) }": typeof types.DeleteSceneDocument,
    "\n  subscription WatchSchedules { schedules { ...SavedSchedule } }\n\n  fragment SavedSchedule on Schedule {\n    id name time timeZone days fadeInSeconds stopAfterMinutes enabled nextAt problem\n    scene { id name }\n  }\n": typeof types.WatchSchedulesDocument,
    "\n  mutation SaveSchedule($schedule: ScheduleInput!) { saveSchedule(schedule: $schedule) { id } }\n": typeof types.SaveScheduleDocument,
    "\n  mutation DeleteSchedule($schedule: ID!) { deleteSchedule(schedule: $schedule) }\n": typeof types.DeleteScheduleDocument,
    "\n  mutation CreateTrigger($name: String!, $mutation: String!) { createTrigger(name: $name, mutation: $mutation) { path } }\n": typeof types.CreateTriggerDocument,
    "query Triggers { triggers { id name mutation lastRunAt problem } }": typeof types.TriggersDocument,
    "mutation DeleteTrigger($trigger: ID!) { deleteTrigger(trigger: $trigger) }": typeof types.DeleteTriggerDocument,
    "\n  subscription WatchSystem { system { status problem account { username } } }\n": typeof types.WatchSystemDocument,
    "\n  subscription WatchRooms { players { ...Room } }\n\n  fragment Room on Player {\n    id name online poweredOn playState controls repeat shuffle volume muted volumeLimit sleepsAt\n    group { id name volume muted leader { id } }\n    nowPlaying {\n      title artist album station\n      imageUrl(proxied: true)\n      progress { positionMs durationMs reportedAt }\n    }\n  }\n": typeof types.WatchRoomsDocument,
    "\n  subscription WatchPlaybackErrors {\n    events(kinds: [PLAYBACK_ERROR]) { __typename ... on PlaybackErrorEvent { message player { name } } }\n  }\n": typeof types.WatchPlaybackErrorsDocument,
    "\n  mutation AdjustVolume($id: ID!, $by: Int!) { target: adjustVolume(player: $id, by: $by) { id } }\n": typeof types.AdjustVolumeDocument,
    "\n  mutation AdjustGroupVolume($id: ID!, $by: Int!) { target: adjustGroupVolume(group: $id, by: $by) { id } }\n": typeof types.AdjustGroupVolumeDocument,
    "mutation ToggleMuted($id: ID!) { target: toggleMuted(player: $id) { id } }": typeof types.ToggleMutedDocument,
    "mutation ToggleGroupMuted($id: ID!) { target: toggleGroupMuted(group: $id) { id } }": typeof types.ToggleGroupMutedDocument,
    "\n  query FolderOutline($id: ID!) {\n    node(id: $id) { __typename ...MediaItem ... on Browsable { items { totalCount pageInfo { hasNextPage } } } }\n  }\n": typeof types.FolderOutlineDocument,
    "\n  query FolderItems($id: ID!, $first: Int, $after: String) {\n    node(id: $id) { ... on Browsable { items(first: $first, after: $after) { ...MediaPage } } }\n  }\n": typeof types.FolderItemsDocument,
    "\n  query Trail($ids: [ID!]!) { nodes(ids: $ids) { __typename ...MediaItem } }\n": typeof types.TrailDocument,
    "query Sources { sources { sid ...MediaItem } }": typeof types.SourcesDocument,
    "query Inputs { players { inputs { ...MediaItem } } }": typeof types.InputsDocument,
    "query Favorites($after: String) { favorites(after: $after) { ...MediaPage } }": typeof types.FavoritesDocument,
    "\n  fragment MediaItem on Media {\n    __typename id name playable options\n    imageUrl(proxied: true)\n    ... on Track { artist album }\n    ... on Container { artist kind source { sid } }\n    ... on Source { available }\n  }\n\n  fragment MediaPage on MediaConnection {\n    nodes { ...MediaItem }\n    pageInfo { hasNextPage endCursor }\n  }\n": typeof types.MediaItemFragmentDoc,
    "\n  mutation RenamePlaylist($playlist: ID!, $name: String!) { renamePlaylist(playlist: $playlist, name: $name) { id } }\n": typeof types.RenamePlaylistDocument,
    "mutation DeletePlaylist($playlist: ID!) { deletePlaylist(playlist: $playlist) }": typeof types.DeletePlaylistDocument,
    "\n  query SearchEverywhere($text: String!) {\n    search(text: $text) {\n      source { id name }\n      criterion { name }\n      items(first: 6) { ...MediaPage }\n    }\n  }\n": typeof types.SearchEverywhereDocument,
    "\n  query SearchSource($source: ID!, $criterion: String!, $text: String!, $after: String) {\n    source(id: $source) { search(by: $criterion, text: $text) { items(after: $after) { ...MediaPage } } }\n  }\n": typeof types.SearchSourceDocument,
    "\n  mutation PlayMedia($player: ID!, $media: ID!, $mode: QueueMode!, $startAt: ID) {\n    playMedia(player: $player, media: $media, mode: $mode, startAt: $startAt) { id }\n  }\n": typeof types.PlayMediaDocument,
    "\n  mutation AddToFavorites($station: ID!) { addToFavorites(station: $station) { id } }\n": typeof types.AddToFavoritesDocument,
    "\n  mutation RemoveFromFavorites($station: ID!) { removeFromFavorites(station: $station) }\n": typeof types.RemoveFromFavoritesDocument,
    "mutation AddToLibrary($media: ID!) { addToLibrary(media: $media) { id } }": typeof types.AddToLibraryDocument,
    "mutation RemoveFromLibrary($media: ID!) { removeFromLibrary(media: $media) { id } }": typeof types.RemoveFromLibraryDocument,
    "mutation Play($player: ID!) { room: play(player: $player) { id } }": typeof types.PlayDocument,
    "mutation Pause($player: ID!) { room: pause(player: $player) { id } }": typeof types.PauseDocument,
    "mutation Stop($player: ID!) { room: stop(player: $player) { id } }": typeof types.StopDocument,
    "mutation Next($player: ID!) { room: playNext(player: $player) { id } }": typeof types.NextDocument,
    "mutation Previous($player: ID!) { room: playPrevious(player: $player) { id } }": typeof types.PreviousDocument,
    "\n  mutation SetPlayMode($player: ID!, $repeat: RepeatMode, $shuffle: Boolean) {\n    setPlayMode(player: $player, repeat: $repeat, shuffle: $shuffle) { id }\n  }\n": typeof types.SetPlayModeDocument,
    "\n  mutation Seek($player: ID!, $positionMs: Float!) { seek(player: $player, positionMs: $positionMs) { id } }\n": typeof types.SeekDocument,
    "\n  mutation Rate($player: ID!, $rating: Rating!) { rateNowPlaying(player: $player, rating: $rating) { id } }\n": typeof types.RateDocument,
    "\n  mutation KeepStation($player: ID!) { addNowPlayingToFavorites(player: $player) { id } }\n": typeof types.KeepStationDocument,
    "\n  subscription WatchTrackDetails($player: ID!) { player(id: $player) { id nowPlaying { ...TrackDetails } } }\n\n  fragment TrackDetails on NowPlaying {\n    seekable options\n    source { name }\n    format { codec bitDepth sampleRateHz bitsPerSecond }\n  }\n": typeof types.WatchTrackDetailsDocument,
    "\n  mutation SetVolume($player: ID!, $level: Int!) { setVolume(player: $player, level: $level) { id } }\n": typeof types.SetVolumeDocument,
    "\n  mutation SetMuted($player: ID!, $muted: Boolean!) { setMuted(player: $player, muted: $muted) { id } }\n": typeof types.SetMutedDocument,
    "\n  mutation SetGroupVolume($group: ID!, $level: Int!) { setGroupVolume(group: $group, level: $level) { id } }\n": typeof types.SetGroupVolumeDocument,
    "\n  mutation SetGroupMuted($group: ID!, $muted: Boolean!) { setGroupMuted(group: $group, muted: $muted) { id } }\n": typeof types.SetGroupMutedDocument,
    "\n  subscription WatchQueueOutline($player: ID!) {\n    queue(player: $player) { version currentPosition items(first: 0) { totalCount } }\n  }\n": typeof types.WatchQueueOutlineDocument,
    "\n  subscription WatchQueuePage($player: ID!, $from: Int!, $first: Int!) {\n    queue(player: $player) {\n      version\n      items(from: $from, first: $first) {\n        totalCount\n        nodes { ...QueueEntry }\n        pageInfo { hasNextPage }\n      }\n    }\n  }\n\n  fragment QueueEntry on QueueItem { position current title artist album imageUrl(proxied: true) }\n": typeof types.WatchQueuePageDocument,
    "\n  mutation PlayQueueItem($player: ID!, $position: Int!, $version: String!) {\n    playQueueItem(player: $player, position: $position, ifVersion: $version) { id }\n  }\n": typeof types.PlayQueueItemDocument,
    "\n  mutation MoveInQueue($player: ID!, $position: Int!, $to: Int!, $version: String!) {\n    moveInQueue(player: $player, positions: [$position], to: $to, ifVersion: $version) { version }\n  }\n": typeof types.MoveInQueueDocument,
    "\n  mutation RemoveFromQueue($player: ID!, $position: Int!, $version: String!) {\n    removeFromQueue(player: $player, positions: [$position], ifVersion: $version) { version }\n  }\n": typeof types.RemoveFromQueueDocument,
    "\n  mutation ClearQueue($player: ID!, $version: String!) { clearQueue(player: $player, ifVersion: $version) { version } }\n": typeof types.ClearQueueDocument,
    "\n  mutation SaveQueue($player: ID!, $name: String!) { saveQueue(player: $player, name: $name) { id } }\n": typeof types.SaveQueueDocument,
    "\n  mutation RenamePlayer($player: ID!, $name: String!) { renamePlayer(player: $player, name: $name) { id } }\n": typeof types.RenamePlayerDocument,
    "mutation Reboot($player: ID!) { reboot(player: $player) { id } }": typeof types.RebootDocument,
    "\n  subscription WatchDevice($player: ID!) { player(id: $player) { ...Device } }\n\n  fragment Device on Player {\n    model firmware ip network\n    bondedWith { name }\n    settings { ...Sound }\n    zones { ...Zone }\n  }\n\n  fragment Sound on DeviceSettings {\n    bass { ...Scale }\n    treble { ...Scale }\n    balance { ...Scale }\n    subwoofer { ...Scale }\n    dialogue { ...Scale }\n    statusLight { ...Scale }\n    nightMode soundMode soundModes\n  }\n\n  fragment Scale on Level { value min max }\n\n  fragment Zone on ReceiverZone {\n    number poweredOn volumeDb maxVolumeDb muted soundMode soundModes\n    input { code name }\n    inputs { code name }\n  }\n": typeof types.WatchDeviceDocument,
    "\n  mutation UpdateSettings($player: ID!, $settings: DeviceSettingsInput!) {\n    updateSettings(player: $player, settings: $settings) { id }\n  }\n": typeof types.UpdateSettingsDocument,
    "\n  mutation UpdateZone($player: ID!, $zone: Int!, $changes: ReceiverZoneInput!) {\n    updateZone(player: $player, zone: $zone, changes: $changes) { id }\n  }\n": typeof types.UpdateZoneDocument,
    "\n  query QuickSelects($player: ID!) { player(id: $player) { quickSelects { slot name } } }\n": typeof types.QuickSelectsDocument,
    "\n  mutation PlayQuickSelect($player: ID!, $slot: Int!) { playQuickSelect(player: $player, slot: $slot) { id } }\n": typeof types.PlayQuickSelectDocument,
    "\n  mutation SaveQuickSelect($player: ID!, $slot: Int!) { saveQuickSelect(player: $player, slot: $slot) { id } }\n": typeof types.SaveQuickSelectDocument,
    "\n  mutation SetVolumeLimit($player: ID!, $level: Int) { setVolumeLimit(player: $player, level: $level) { id } }\n": typeof types.SetVolumeLimitDocument,
    "\n  mutation JoinGroup($player: ID!, $to: ID!) { joinGroup(player: $player, to: $to) { id } }\n": typeof types.JoinGroupDocument,
    "\n  mutation LeaveGroup($player: ID!) { leaveGroup(player: $player) { id } }\n": typeof types.LeaveGroupDocument,
    "\n  mutation SetPower($player: ID!, $on: Boolean!) { setPower(player: $player, on: $on) { id } }\n": typeof types.SetPowerDocument,
    "\n  mutation SetSleepTimer($player: ID!, $minutes: Float!) { setSleepTimer(player: $player, minutes: $minutes) { id } }\n": typeof types.SetSleepTimerDocument,
    "\n  mutation CancelSleepTimer($player: ID!) { cancelSleepTimer(player: $player) { id } }\n": typeof types.CancelSleepTimerDocument,
    "mutation PauseAll { pauseAll { id } }": typeof types.PauseAllDocument,
    "\n  mutation SetGroup($leader: ID!, $members: [ID!]!) { setGroup(leader: $leader, members: $members) { id } }\n": typeof types.SetGroupDocument,
    "mutation SignOut { signOut { status } }": typeof types.SignOutDocument,
};
const documents: Documents = {
    "\n  mutation SignIn($username: String!, $password: String!) { signIn(username: $username, password: $password) { status } }\n": types.SignInDocument,
    "query TokenScope { scope }": types.TokenScopeDocument,
    "query Clips { clips { name } }": types.ClipsDocument,
    "\n  mutation Announce($players: [ID!]!, $clip: String, $text: String, $volume: Int) {\n    announce(players: $players, clip: $clip, text: $text, volume: $volume) { id }\n  }\n": types.AnnounceDocument,
    "\n  subscription WatchScenes { scenes { ...SavedScene } }\n\n  fragment SavedScene on Scene { id name players { id name } }\n": types.WatchScenesDocument,
    "\n  mutation SaveScene($name: String!, $players: [ID!]!) { saveScene(name: $name, players: $players) { id } }\n": types.SaveSceneDocument,
    "mutation ApplyScene($scene: ID!) { applyScene(scene: $scene) { id } }": types.ApplySceneDocument,
    "mutation DeleteScene($scene: ID!) { deleteScene(scene: $scene) }": types.DeleteSceneDocument,
    "\n  subscription WatchSchedules { schedules { ...SavedSchedule } }\n\n  fragment SavedSchedule on Schedule {\n    id name time timeZone days fadeInSeconds stopAfterMinutes enabled nextAt problem\n    scene { id name }\n  }\n": types.WatchSchedulesDocument,
    "\n  mutation SaveSchedule($schedule: ScheduleInput!) { saveSchedule(schedule: $schedule) { id } }\n": types.SaveScheduleDocument,
    "\n  mutation DeleteSchedule($schedule: ID!) { deleteSchedule(schedule: $schedule) }\n": types.DeleteScheduleDocument,
    "\n  mutation CreateTrigger($name: String!, $mutation: String!) { createTrigger(name: $name, mutation: $mutation) { path } }\n": types.CreateTriggerDocument,
    "query Triggers { triggers { id name mutation lastRunAt problem } }": types.TriggersDocument,
    "mutation DeleteTrigger($trigger: ID!) { deleteTrigger(trigger: $trigger) }": types.DeleteTriggerDocument,
    "\n  subscription WatchSystem { system { status problem account { username } } }\n": types.WatchSystemDocument,
    "\n  subscription WatchRooms { players { ...Room } }\n\n  fragment Room on Player {\n    id name online poweredOn playState controls repeat shuffle volume muted volumeLimit sleepsAt\n    group { id name volume muted leader { id } }\n    nowPlaying {\n      title artist album station\n      imageUrl(proxied: true)\n      progress { positionMs durationMs reportedAt }\n    }\n  }\n": types.WatchRoomsDocument,
    "\n  subscription WatchPlaybackErrors {\n    events(kinds: [PLAYBACK_ERROR]) { __typename ... on PlaybackErrorEvent { message player { name } } }\n  }\n": types.WatchPlaybackErrorsDocument,
    "\n  mutation AdjustVolume($id: ID!, $by: Int!) { target: adjustVolume(player: $id, by: $by) { id } }\n": types.AdjustVolumeDocument,
    "\n  mutation AdjustGroupVolume($id: ID!, $by: Int!) { target: adjustGroupVolume(group: $id, by: $by) { id } }\n": types.AdjustGroupVolumeDocument,
    "mutation ToggleMuted($id: ID!) { target: toggleMuted(player: $id) { id } }": types.ToggleMutedDocument,
    "mutation ToggleGroupMuted($id: ID!) { target: toggleGroupMuted(group: $id) { id } }": types.ToggleGroupMutedDocument,
    "\n  query FolderOutline($id: ID!) {\n    node(id: $id) { __typename ...MediaItem ... on Browsable { items { totalCount pageInfo { hasNextPage } } } }\n  }\n": types.FolderOutlineDocument,
    "\n  query FolderItems($id: ID!, $first: Int, $after: String) {\n    node(id: $id) { ... on Browsable { items(first: $first, after: $after) { ...MediaPage } } }\n  }\n": types.FolderItemsDocument,
    "\n  query Trail($ids: [ID!]!) { nodes(ids: $ids) { __typename ...MediaItem } }\n": types.TrailDocument,
    "query Sources { sources { sid ...MediaItem } }": types.SourcesDocument,
    "query Inputs { players { inputs { ...MediaItem } } }": types.InputsDocument,
    "query Favorites($after: String) { favorites(after: $after) { ...MediaPage } }": types.FavoritesDocument,
    "\n  fragment MediaItem on Media {\n    __typename id name playable options\n    imageUrl(proxied: true)\n    ... on Track { artist album }\n    ... on Container { artist kind source { sid } }\n    ... on Source { available }\n  }\n\n  fragment MediaPage on MediaConnection {\n    nodes { ...MediaItem }\n    pageInfo { hasNextPage endCursor }\n  }\n": types.MediaItemFragmentDoc,
    "\n  mutation RenamePlaylist($playlist: ID!, $name: String!) { renamePlaylist(playlist: $playlist, name: $name) { id } }\n": types.RenamePlaylistDocument,
    "mutation DeletePlaylist($playlist: ID!) { deletePlaylist(playlist: $playlist) }": types.DeletePlaylistDocument,
    "\n  query SearchEverywhere($text: String!) {\n    search(text: $text) {\n      source { id name }\n      criterion { name }\n      items(first: 6) { ...MediaPage }\n    }\n  }\n": types.SearchEverywhereDocument,
    "\n  query SearchSource($source: ID!, $criterion: String!, $text: String!, $after: String) {\n    source(id: $source) { search(by: $criterion, text: $text) { items(after: $after) { ...MediaPage } } }\n  }\n": types.SearchSourceDocument,
    "\n  mutation PlayMedia($player: ID!, $media: ID!, $mode: QueueMode!, $startAt: ID) {\n    playMedia(player: $player, media: $media, mode: $mode, startAt: $startAt) { id }\n  }\n": types.PlayMediaDocument,
    "\n  mutation AddToFavorites($station: ID!) { addToFavorites(station: $station) { id } }\n": types.AddToFavoritesDocument,
    "\n  mutation RemoveFromFavorites($station: ID!) { removeFromFavorites(station: $station) }\n": types.RemoveFromFavoritesDocument,
    "mutation AddToLibrary($media: ID!) { addToLibrary(media: $media) { id } }": types.AddToLibraryDocument,
    "mutation RemoveFromLibrary($media: ID!) { removeFromLibrary(media: $media) { id } }": types.RemoveFromLibraryDocument,
    "mutation Play($player: ID!) { room: play(player: $player) { id } }": types.PlayDocument,
    "mutation Pause($player: ID!) { room: pause(player: $player) { id } }": types.PauseDocument,
    "mutation Stop($player: ID!) { room: stop(player: $player) { id } }": types.StopDocument,
    "mutation Next($player: ID!) { room: playNext(player: $player) { id } }": types.NextDocument,
    "mutation Previous($player: ID!) { room: playPrevious(player: $player) { id } }": types.PreviousDocument,
    "\n  mutation SetPlayMode($player: ID!, $repeat: RepeatMode, $shuffle: Boolean) {\n    setPlayMode(player: $player, repeat: $repeat, shuffle: $shuffle) { id }\n  }\n": types.SetPlayModeDocument,
    "\n  mutation Seek($player: ID!, $positionMs: Float!) { seek(player: $player, positionMs: $positionMs) { id } }\n": types.SeekDocument,
    "\n  mutation Rate($player: ID!, $rating: Rating!) { rateNowPlaying(player: $player, rating: $rating) { id } }\n": types.RateDocument,
    "\n  mutation KeepStation($player: ID!) { addNowPlayingToFavorites(player: $player) { id } }\n": types.KeepStationDocument,
    "\n  subscription WatchTrackDetails($player: ID!) { player(id: $player) { id nowPlaying { ...TrackDetails } } }\n\n  fragment TrackDetails on NowPlaying {\n    seekable options\n    source { name }\n    format { codec bitDepth sampleRateHz bitsPerSecond }\n  }\n": types.WatchTrackDetailsDocument,
    "\n  mutation SetVolume($player: ID!, $level: Int!) { setVolume(player: $player, level: $level) { id } }\n": types.SetVolumeDocument,
    "\n  mutation SetMuted($player: ID!, $muted: Boolean!) { setMuted(player: $player, muted: $muted) { id } }\n": types.SetMutedDocument,
    "\n  mutation SetGroupVolume($group: ID!, $level: Int!) { setGroupVolume(group: $group, level: $level) { id } }\n": types.SetGroupVolumeDocument,
    "\n  mutation SetGroupMuted($group: ID!, $muted: Boolean!) { setGroupMuted(group: $group, muted: $muted) { id } }\n": types.SetGroupMutedDocument,
    "\n  subscription WatchQueueOutline($player: ID!) {\n    queue(player: $player) { version currentPosition items(first: 0) { totalCount } }\n  }\n": types.WatchQueueOutlineDocument,
    "\n  subscription WatchQueuePage($player: ID!, $from: Int!, $first: Int!) {\n    queue(player: $player) {\n      version\n      items(from: $from, first: $first) {\n        totalCount\n        nodes { ...QueueEntry }\n        pageInfo { hasNextPage }\n      }\n    }\n  }\n\n  fragment QueueEntry on QueueItem { position current title artist album imageUrl(proxied: true) }\n": types.WatchQueuePageDocument,
    "\n  mutation PlayQueueItem($player: ID!, $position: Int!, $version: String!) {\n    playQueueItem(player: $player, position: $position, ifVersion: $version) { id }\n  }\n": types.PlayQueueItemDocument,
    "\n  mutation MoveInQueue($player: ID!, $position: Int!, $to: Int!, $version: String!) {\n    moveInQueue(player: $player, positions: [$position], to: $to, ifVersion: $version) { version }\n  }\n": types.MoveInQueueDocument,
    "\n  mutation RemoveFromQueue($player: ID!, $position: Int!, $version: String!) {\n    removeFromQueue(player: $player, positions: [$position], ifVersion: $version) { version }\n  }\n": types.RemoveFromQueueDocument,
    "\n  mutation ClearQueue($player: ID!, $version: String!) { clearQueue(player: $player, ifVersion: $version) { version } }\n": types.ClearQueueDocument,
    "\n  mutation SaveQueue($player: ID!, $name: String!) { saveQueue(player: $player, name: $name) { id } }\n": types.SaveQueueDocument,
    "\n  mutation RenamePlayer($player: ID!, $name: String!) { renamePlayer(player: $player, name: $name) { id } }\n": types.RenamePlayerDocument,
    "mutation Reboot($player: ID!) { reboot(player: $player) { id } }": types.RebootDocument,
    "\n  subscription WatchDevice($player: ID!) { player(id: $player) { ...Device } }\n\n  fragment Device on Player {\n    model firmware ip network\n    bondedWith { name }\n    settings { ...Sound }\n    zones { ...Zone }\n  }\n\n  fragment Sound on DeviceSettings {\n    bass { ...Scale }\n    treble { ...Scale }\n    balance { ...Scale }\n    subwoofer { ...Scale }\n    dialogue { ...Scale }\n    statusLight { ...Scale }\n    nightMode soundMode soundModes\n  }\n\n  fragment Scale on Level { value min max }\n\n  fragment Zone on ReceiverZone {\n    number poweredOn volumeDb maxVolumeDb muted soundMode soundModes\n    input { code name }\n    inputs { code name }\n  }\n": types.WatchDeviceDocument,
    "\n  mutation UpdateSettings($player: ID!, $settings: DeviceSettingsInput!) {\n    updateSettings(player: $player, settings: $settings) { id }\n  }\n": types.UpdateSettingsDocument,
    "\n  mutation UpdateZone($player: ID!, $zone: Int!, $changes: ReceiverZoneInput!) {\n    updateZone(player: $player, zone: $zone, changes: $changes) { id }\n  }\n": types.UpdateZoneDocument,
    "\n  query QuickSelects($player: ID!) { player(id: $player) { quickSelects { slot name } } }\n": types.QuickSelectsDocument,
    "\n  mutation PlayQuickSelect($player: ID!, $slot: Int!) { playQuickSelect(player: $player, slot: $slot) { id } }\n": types.PlayQuickSelectDocument,
    "\n  mutation SaveQuickSelect($player: ID!, $slot: Int!) { saveQuickSelect(player: $player, slot: $slot) { id } }\n": types.SaveQuickSelectDocument,
    "\n  mutation SetVolumeLimit($player: ID!, $level: Int) { setVolumeLimit(player: $player, level: $level) { id } }\n": types.SetVolumeLimitDocument,
    "\n  mutation JoinGroup($player: ID!, $to: ID!) { joinGroup(player: $player, to: $to) { id } }\n": types.JoinGroupDocument,
    "\n  mutation LeaveGroup($player: ID!) { leaveGroup(player: $player) { id } }\n": types.LeaveGroupDocument,
    "\n  mutation SetPower($player: ID!, $on: Boolean!) { setPower(player: $player, on: $on) { id } }\n": types.SetPowerDocument,
    "\n  mutation SetSleepTimer($player: ID!, $minutes: Float!) { setSleepTimer(player: $player, minutes: $minutes) { id } }\n": types.SetSleepTimerDocument,
    "\n  mutation CancelSleepTimer($player: ID!) { cancelSleepTimer(player: $player) { id } }\n": types.CancelSleepTimerDocument,
    "mutation PauseAll { pauseAll { id } }": types.PauseAllDocument,
    "\n  mutation SetGroup($leader: ID!, $members: [ID!]!) { setGroup(leader: $leader, members: $members) { id } }\n": types.SetGroupDocument,
    "mutation SignOut { signOut { status } }": types.SignOutDocument,
};

/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 *
 *
 * @example
 * ```ts
 * const query = graphql(`query GetUser($id: ID!) { user(id: $id) { name } }`);
 * ```
 *
 * The query argument is unknown!
 * Please regenerate the types.
 */
export function graphql(source: string): unknown;

/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  mutation SignIn($username: String!, $password: String!) { signIn(username: $username, password: $password) { status } }\n"): (typeof documents)["\n  mutation SignIn($username: String!, $password: String!) { signIn(username: $username, password: $password) { status } }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "query TokenScope { scope }"): (typeof documents)["query TokenScope { scope }"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "query Clips { clips { name } }"): (typeof documents)["query Clips { clips { name } }"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  mutation Announce($players: [ID!]!, $clip: String, $text: String, $volume: Int) {\n    announce(players: $players, clip: $clip, text: $text, volume: $volume) { id }\n  }\n"): (typeof documents)["\n  mutation Announce($players: [ID!]!, $clip: String, $text: String, $volume: Int) {\n    announce(players: $players, clip: $clip, text: $text, volume: $volume) { id }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  subscription WatchScenes { scenes { ...SavedScene } }\n\n  fragment SavedScene on Scene { id name players { id name } }\n"): (typeof documents)["\n  subscription WatchScenes { scenes { ...SavedScene } }\n\n  fragment SavedScene on Scene { id name players { id name } }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  mutation SaveScene($name: String!, $players: [ID!]!) { saveScene(name: $name, players: $players) { id } }\n"): (typeof documents)["\n  mutation SaveScene($name: String!, $players: [ID!]!) { saveScene(name: $name, players: $players) { id } }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "mutation ApplyScene($scene: ID!) { applyScene(scene: $scene) { id } }"): (typeof documents)["mutation ApplyScene($scene: ID!) { applyScene(scene: $scene) { id } }"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "mutation DeleteScene($scene: ID!) { deleteScene(scene: $scene) }"): (typeof documents)["mutation DeleteScene($scene: ID!) { deleteScene(scene: $scene) }"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  subscription WatchSchedules { schedules { ...SavedSchedule } }\n\n  fragment SavedSchedule on Schedule {\n    id name time timeZone days fadeInSeconds stopAfterMinutes enabled nextAt problem\n    scene { id name }\n  }\n"): (typeof documents)["\n  subscription WatchSchedules { schedules { ...SavedSchedule } }\n\n  fragment SavedSchedule on Schedule {\n    id name time timeZone days fadeInSeconds stopAfterMinutes enabled nextAt problem\n    scene { id name }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  mutation SaveSchedule($schedule: ScheduleInput!) { saveSchedule(schedule: $schedule) { id } }\n"): (typeof documents)["\n  mutation SaveSchedule($schedule: ScheduleInput!) { saveSchedule(schedule: $schedule) { id } }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  mutation DeleteSchedule($schedule: ID!) { deleteSchedule(schedule: $schedule) }\n"): (typeof documents)["\n  mutation DeleteSchedule($schedule: ID!) { deleteSchedule(schedule: $schedule) }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  mutation CreateTrigger($name: String!, $mutation: String!) { createTrigger(name: $name, mutation: $mutation) { path } }\n"): (typeof documents)["\n  mutation CreateTrigger($name: String!, $mutation: String!) { createTrigger(name: $name, mutation: $mutation) { path } }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "query Triggers { triggers { id name mutation lastRunAt problem } }"): (typeof documents)["query Triggers { triggers { id name mutation lastRunAt problem } }"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "mutation DeleteTrigger($trigger: ID!) { deleteTrigger(trigger: $trigger) }"): (typeof documents)["mutation DeleteTrigger($trigger: ID!) { deleteTrigger(trigger: $trigger) }"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  subscription WatchSystem { system { status problem account { username } } }\n"): (typeof documents)["\n  subscription WatchSystem { system { status problem account { username } } }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  subscription WatchRooms { players { ...Room } }\n\n  fragment Room on Player {\n    id name online poweredOn playState controls repeat shuffle volume muted volumeLimit sleepsAt\n    group { id name volume muted leader { id } }\n    nowPlaying {\n      title artist album station\n      imageUrl(proxied: true)\n      progress { positionMs durationMs reportedAt }\n    }\n  }\n"): (typeof documents)["\n  subscription WatchRooms { players { ...Room } }\n\n  fragment Room on Player {\n    id name online poweredOn playState controls repeat shuffle volume muted volumeLimit sleepsAt\n    group { id name volume muted leader { id } }\n    nowPlaying {\n      title artist album station\n      imageUrl(proxied: true)\n      progress { positionMs durationMs reportedAt }\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  subscription WatchPlaybackErrors {\n    events(kinds: [PLAYBACK_ERROR]) { __typename ... on PlaybackErrorEvent { message player { name } } }\n  }\n"): (typeof documents)["\n  subscription WatchPlaybackErrors {\n    events(kinds: [PLAYBACK_ERROR]) { __typename ... on PlaybackErrorEvent { message player { name } } }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  mutation AdjustVolume($id: ID!, $by: Int!) { target: adjustVolume(player: $id, by: $by) { id } }\n"): (typeof documents)["\n  mutation AdjustVolume($id: ID!, $by: Int!) { target: adjustVolume(player: $id, by: $by) { id } }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  mutation AdjustGroupVolume($id: ID!, $by: Int!) { target: adjustGroupVolume(group: $id, by: $by) { id } }\n"): (typeof documents)["\n  mutation AdjustGroupVolume($id: ID!, $by: Int!) { target: adjustGroupVolume(group: $id, by: $by) { id } }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "mutation ToggleMuted($id: ID!) { target: toggleMuted(player: $id) { id } }"): (typeof documents)["mutation ToggleMuted($id: ID!) { target: toggleMuted(player: $id) { id } }"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "mutation ToggleGroupMuted($id: ID!) { target: toggleGroupMuted(group: $id) { id } }"): (typeof documents)["mutation ToggleGroupMuted($id: ID!) { target: toggleGroupMuted(group: $id) { id } }"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query FolderOutline($id: ID!) {\n    node(id: $id) { __typename ...MediaItem ... on Browsable { items { totalCount pageInfo { hasNextPage } } } }\n  }\n"): (typeof documents)["\n  query FolderOutline($id: ID!) {\n    node(id: $id) { __typename ...MediaItem ... on Browsable { items { totalCount pageInfo { hasNextPage } } } }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query FolderItems($id: ID!, $first: Int, $after: String) {\n    node(id: $id) { ... on Browsable { items(first: $first, after: $after) { ...MediaPage } } }\n  }\n"): (typeof documents)["\n  query FolderItems($id: ID!, $first: Int, $after: String) {\n    node(id: $id) { ... on Browsable { items(first: $first, after: $after) { ...MediaPage } } }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query Trail($ids: [ID!]!) { nodes(ids: $ids) { __typename ...MediaItem } }\n"): (typeof documents)["\n  query Trail($ids: [ID!]!) { nodes(ids: $ids) { __typename ...MediaItem } }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "query Sources { sources { sid ...MediaItem } }"): (typeof documents)["query Sources { sources { sid ...MediaItem } }"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "query Inputs { players { inputs { ...MediaItem } } }"): (typeof documents)["query Inputs { players { inputs { ...MediaItem } } }"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "query Favorites($after: String) { favorites(after: $after) { ...MediaPage } }"): (typeof documents)["query Favorites($after: String) { favorites(after: $after) { ...MediaPage } }"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  fragment MediaItem on Media {\n    __typename id name playable options\n    imageUrl(proxied: true)\n    ... on Track { artist album }\n    ... on Container { artist kind source { sid } }\n    ... on Source { available }\n  }\n\n  fragment MediaPage on MediaConnection {\n    nodes { ...MediaItem }\n    pageInfo { hasNextPage endCursor }\n  }\n"): (typeof documents)["\n  fragment MediaItem on Media {\n    __typename id name playable options\n    imageUrl(proxied: true)\n    ... on Track { artist album }\n    ... on Container { artist kind source { sid } }\n    ... on Source { available }\n  }\n\n  fragment MediaPage on MediaConnection {\n    nodes { ...MediaItem }\n    pageInfo { hasNextPage endCursor }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  mutation RenamePlaylist($playlist: ID!, $name: String!) { renamePlaylist(playlist: $playlist, name: $name) { id } }\n"): (typeof documents)["\n  mutation RenamePlaylist($playlist: ID!, $name: String!) { renamePlaylist(playlist: $playlist, name: $name) { id } }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "mutation DeletePlaylist($playlist: ID!) { deletePlaylist(playlist: $playlist) }"): (typeof documents)["mutation DeletePlaylist($playlist: ID!) { deletePlaylist(playlist: $playlist) }"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query SearchEverywhere($text: String!) {\n    search(text: $text) {\n      source { id name }\n      criterion { name }\n      items(first: 6) { ...MediaPage }\n    }\n  }\n"): (typeof documents)["\n  query SearchEverywhere($text: String!) {\n    search(text: $text) {\n      source { id name }\n      criterion { name }\n      items(first: 6) { ...MediaPage }\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query SearchSource($source: ID!, $criterion: String!, $text: String!, $after: String) {\n    source(id: $source) { search(by: $criterion, text: $text) { items(after: $after) { ...MediaPage } } }\n  }\n"): (typeof documents)["\n  query SearchSource($source: ID!, $criterion: String!, $text: String!, $after: String) {\n    source(id: $source) { search(by: $criterion, text: $text) { items(after: $after) { ...MediaPage } } }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  mutation PlayMedia($player: ID!, $media: ID!, $mode: QueueMode!, $startAt: ID) {\n    playMedia(player: $player, media: $media, mode: $mode, startAt: $startAt) { id }\n  }\n"): (typeof documents)["\n  mutation PlayMedia($player: ID!, $media: ID!, $mode: QueueMode!, $startAt: ID) {\n    playMedia(player: $player, media: $media, mode: $mode, startAt: $startAt) { id }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  mutation AddToFavorites($station: ID!) { addToFavorites(station: $station) { id } }\n"): (typeof documents)["\n  mutation AddToFavorites($station: ID!) { addToFavorites(station: $station) { id } }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  mutation RemoveFromFavorites($station: ID!) { removeFromFavorites(station: $station) }\n"): (typeof documents)["\n  mutation RemoveFromFavorites($station: ID!) { removeFromFavorites(station: $station) }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "mutation AddToLibrary($media: ID!) { addToLibrary(media: $media) { id } }"): (typeof documents)["mutation AddToLibrary($media: ID!) { addToLibrary(media: $media) { id } }"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "mutation RemoveFromLibrary($media: ID!) { removeFromLibrary(media: $media) { id } }"): (typeof documents)["mutation RemoveFromLibrary($media: ID!) { removeFromLibrary(media: $media) { id } }"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "mutation Play($player: ID!) { room: play(player: $player) { id } }"): (typeof documents)["mutation Play($player: ID!) { room: play(player: $player) { id } }"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "mutation Pause($player: ID!) { room: pause(player: $player) { id } }"): (typeof documents)["mutation Pause($player: ID!) { room: pause(player: $player) { id } }"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "mutation Stop($player: ID!) { room: stop(player: $player) { id } }"): (typeof documents)["mutation Stop($player: ID!) { room: stop(player: $player) { id } }"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "mutation Next($player: ID!) { room: playNext(player: $player) { id } }"): (typeof documents)["mutation Next($player: ID!) { room: playNext(player: $player) { id } }"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "mutation Previous($player: ID!) { room: playPrevious(player: $player) { id } }"): (typeof documents)["mutation Previous($player: ID!) { room: playPrevious(player: $player) { id } }"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  mutation SetPlayMode($player: ID!, $repeat: RepeatMode, $shuffle: Boolean) {\n    setPlayMode(player: $player, repeat: $repeat, shuffle: $shuffle) { id }\n  }\n"): (typeof documents)["\n  mutation SetPlayMode($player: ID!, $repeat: RepeatMode, $shuffle: Boolean) {\n    setPlayMode(player: $player, repeat: $repeat, shuffle: $shuffle) { id }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  mutation Seek($player: ID!, $positionMs: Float!) { seek(player: $player, positionMs: $positionMs) { id } }\n"): (typeof documents)["\n  mutation Seek($player: ID!, $positionMs: Float!) { seek(player: $player, positionMs: $positionMs) { id } }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  mutation Rate($player: ID!, $rating: Rating!) { rateNowPlaying(player: $player, rating: $rating) { id } }\n"): (typeof documents)["\n  mutation Rate($player: ID!, $rating: Rating!) { rateNowPlaying(player: $player, rating: $rating) { id } }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  mutation KeepStation($player: ID!) { addNowPlayingToFavorites(player: $player) { id } }\n"): (typeof documents)["\n  mutation KeepStation($player: ID!) { addNowPlayingToFavorites(player: $player) { id } }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  subscription WatchTrackDetails($player: ID!) { player(id: $player) { id nowPlaying { ...TrackDetails } } }\n\n  fragment TrackDetails on NowPlaying {\n    seekable options\n    source { name }\n    format { codec bitDepth sampleRateHz bitsPerSecond }\n  }\n"): (typeof documents)["\n  subscription WatchTrackDetails($player: ID!) { player(id: $player) { id nowPlaying { ...TrackDetails } } }\n\n  fragment TrackDetails on NowPlaying {\n    seekable options\n    source { name }\n    format { codec bitDepth sampleRateHz bitsPerSecond }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  mutation SetVolume($player: ID!, $level: Int!) { setVolume(player: $player, level: $level) { id } }\n"): (typeof documents)["\n  mutation SetVolume($player: ID!, $level: Int!) { setVolume(player: $player, level: $level) { id } }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  mutation SetMuted($player: ID!, $muted: Boolean!) { setMuted(player: $player, muted: $muted) { id } }\n"): (typeof documents)["\n  mutation SetMuted($player: ID!, $muted: Boolean!) { setMuted(player: $player, muted: $muted) { id } }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  mutation SetGroupVolume($group: ID!, $level: Int!) { setGroupVolume(group: $group, level: $level) { id } }\n"): (typeof documents)["\n  mutation SetGroupVolume($group: ID!, $level: Int!) { setGroupVolume(group: $group, level: $level) { id } }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  mutation SetGroupMuted($group: ID!, $muted: Boolean!) { setGroupMuted(group: $group, muted: $muted) { id } }\n"): (typeof documents)["\n  mutation SetGroupMuted($group: ID!, $muted: Boolean!) { setGroupMuted(group: $group, muted: $muted) { id } }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  subscription WatchQueueOutline($player: ID!) {\n    queue(player: $player) { version currentPosition items(first: 0) { totalCount } }\n  }\n"): (typeof documents)["\n  subscription WatchQueueOutline($player: ID!) {\n    queue(player: $player) { version currentPosition items(first: 0) { totalCount } }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  subscription WatchQueuePage($player: ID!, $from: Int!, $first: Int!) {\n    queue(player: $player) {\n      version\n      items(from: $from, first: $first) {\n        totalCount\n        nodes { ...QueueEntry }\n        pageInfo { hasNextPage }\n      }\n    }\n  }\n\n  fragment QueueEntry on QueueItem { position current title artist album imageUrl(proxied: true) }\n"): (typeof documents)["\n  subscription WatchQueuePage($player: ID!, $from: Int!, $first: Int!) {\n    queue(player: $player) {\n      version\n      items(from: $from, first: $first) {\n        totalCount\n        nodes { ...QueueEntry }\n        pageInfo { hasNextPage }\n      }\n    }\n  }\n\n  fragment QueueEntry on QueueItem { position current title artist album imageUrl(proxied: true) }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  mutation PlayQueueItem($player: ID!, $position: Int!, $version: String!) {\n    playQueueItem(player: $player, position: $position, ifVersion: $version) { id }\n  }\n"): (typeof documents)["\n  mutation PlayQueueItem($player: ID!, $position: Int!, $version: String!) {\n    playQueueItem(player: $player, position: $position, ifVersion: $version) { id }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  mutation MoveInQueue($player: ID!, $position: Int!, $to: Int!, $version: String!) {\n    moveInQueue(player: $player, positions: [$position], to: $to, ifVersion: $version) { version }\n  }\n"): (typeof documents)["\n  mutation MoveInQueue($player: ID!, $position: Int!, $to: Int!, $version: String!) {\n    moveInQueue(player: $player, positions: [$position], to: $to, ifVersion: $version) { version }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  mutation RemoveFromQueue($player: ID!, $position: Int!, $version: String!) {\n    removeFromQueue(player: $player, positions: [$position], ifVersion: $version) { version }\n  }\n"): (typeof documents)["\n  mutation RemoveFromQueue($player: ID!, $position: Int!, $version: String!) {\n    removeFromQueue(player: $player, positions: [$position], ifVersion: $version) { version }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  mutation ClearQueue($player: ID!, $version: String!) { clearQueue(player: $player, ifVersion: $version) { version } }\n"): (typeof documents)["\n  mutation ClearQueue($player: ID!, $version: String!) { clearQueue(player: $player, ifVersion: $version) { version } }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  mutation SaveQueue($player: ID!, $name: String!) { saveQueue(player: $player, name: $name) { id } }\n"): (typeof documents)["\n  mutation SaveQueue($player: ID!, $name: String!) { saveQueue(player: $player, name: $name) { id } }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  mutation RenamePlayer($player: ID!, $name: String!) { renamePlayer(player: $player, name: $name) { id } }\n"): (typeof documents)["\n  mutation RenamePlayer($player: ID!, $name: String!) { renamePlayer(player: $player, name: $name) { id } }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "mutation Reboot($player: ID!) { reboot(player: $player) { id } }"): (typeof documents)["mutation Reboot($player: ID!) { reboot(player: $player) { id } }"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  subscription WatchDevice($player: ID!) { player(id: $player) { ...Device } }\n\n  fragment Device on Player {\n    model firmware ip network\n    bondedWith { name }\n    settings { ...Sound }\n    zones { ...Zone }\n  }\n\n  fragment Sound on DeviceSettings {\n    bass { ...Scale }\n    treble { ...Scale }\n    balance { ...Scale }\n    subwoofer { ...Scale }\n    dialogue { ...Scale }\n    statusLight { ...Scale }\n    nightMode soundMode soundModes\n  }\n\n  fragment Scale on Level { value min max }\n\n  fragment Zone on ReceiverZone {\n    number poweredOn volumeDb maxVolumeDb muted soundMode soundModes\n    input { code name }\n    inputs { code name }\n  }\n"): (typeof documents)["\n  subscription WatchDevice($player: ID!) { player(id: $player) { ...Device } }\n\n  fragment Device on Player {\n    model firmware ip network\n    bondedWith { name }\n    settings { ...Sound }\n    zones { ...Zone }\n  }\n\n  fragment Sound on DeviceSettings {\n    bass { ...Scale }\n    treble { ...Scale }\n    balance { ...Scale }\n    subwoofer { ...Scale }\n    dialogue { ...Scale }\n    statusLight { ...Scale }\n    nightMode soundMode soundModes\n  }\n\n  fragment Scale on Level { value min max }\n\n  fragment Zone on ReceiverZone {\n    number poweredOn volumeDb maxVolumeDb muted soundMode soundModes\n    input { code name }\n    inputs { code name }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  mutation UpdateSettings($player: ID!, $settings: DeviceSettingsInput!) {\n    updateSettings(player: $player, settings: $settings) { id }\n  }\n"): (typeof documents)["\n  mutation UpdateSettings($player: ID!, $settings: DeviceSettingsInput!) {\n    updateSettings(player: $player, settings: $settings) { id }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  mutation UpdateZone($player: ID!, $zone: Int!, $changes: ReceiverZoneInput!) {\n    updateZone(player: $player, zone: $zone, changes: $changes) { id }\n  }\n"): (typeof documents)["\n  mutation UpdateZone($player: ID!, $zone: Int!, $changes: ReceiverZoneInput!) {\n    updateZone(player: $player, zone: $zone, changes: $changes) { id }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query QuickSelects($player: ID!) { player(id: $player) { quickSelects { slot name } } }\n"): (typeof documents)["\n  query QuickSelects($player: ID!) { player(id: $player) { quickSelects { slot name } } }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  mutation PlayQuickSelect($player: ID!, $slot: Int!) { playQuickSelect(player: $player, slot: $slot) { id } }\n"): (typeof documents)["\n  mutation PlayQuickSelect($player: ID!, $slot: Int!) { playQuickSelect(player: $player, slot: $slot) { id } }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  mutation SaveQuickSelect($player: ID!, $slot: Int!) { saveQuickSelect(player: $player, slot: $slot) { id } }\n"): (typeof documents)["\n  mutation SaveQuickSelect($player: ID!, $slot: Int!) { saveQuickSelect(player: $player, slot: $slot) { id } }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  mutation SetVolumeLimit($player: ID!, $level: Int) { setVolumeLimit(player: $player, level: $level) { id } }\n"): (typeof documents)["\n  mutation SetVolumeLimit($player: ID!, $level: Int) { setVolumeLimit(player: $player, level: $level) { id } }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  mutation JoinGroup($player: ID!, $to: ID!) { joinGroup(player: $player, to: $to) { id } }\n"): (typeof documents)["\n  mutation JoinGroup($player: ID!, $to: ID!) { joinGroup(player: $player, to: $to) { id } }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  mutation LeaveGroup($player: ID!) { leaveGroup(player: $player) { id } }\n"): (typeof documents)["\n  mutation LeaveGroup($player: ID!) { leaveGroup(player: $player) { id } }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  mutation SetPower($player: ID!, $on: Boolean!) { setPower(player: $player, on: $on) { id } }\n"): (typeof documents)["\n  mutation SetPower($player: ID!, $on: Boolean!) { setPower(player: $player, on: $on) { id } }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  mutation SetSleepTimer($player: ID!, $minutes: Float!) { setSleepTimer(player: $player, minutes: $minutes) { id } }\n"): (typeof documents)["\n  mutation SetSleepTimer($player: ID!, $minutes: Float!) { setSleepTimer(player: $player, minutes: $minutes) { id } }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  mutation CancelSleepTimer($player: ID!) { cancelSleepTimer(player: $player) { id } }\n"): (typeof documents)["\n  mutation CancelSleepTimer($player: ID!) { cancelSleepTimer(player: $player) { id } }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "mutation PauseAll { pauseAll { id } }"): (typeof documents)["mutation PauseAll { pauseAll { id } }"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  mutation SetGroup($leader: ID!, $members: [ID!]!) { setGroup(leader: $leader, members: $members) { id } }\n"): (typeof documents)["\n  mutation SetGroup($leader: ID!, $members: [ID!]!) { setGroup(leader: $leader, members: $members) { id } }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "mutation SignOut { signOut { status } }"): (typeof documents)["mutation SignOut { signOut { status } }"];

export function graphql(source: string) {
  return (documents as any)[source] ?? {};
}

export type DocumentType<TDocumentNode extends DocumentNode<any, any>> = TDocumentNode extends DocumentNode<  infer TType,  any>  ? TType  : never;