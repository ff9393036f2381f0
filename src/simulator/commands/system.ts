import type { Handler, Handlers } from "./handler.ts";

function socketSetting(setting: "registered" | "pretty"): Handler {
  return ({ command, session }) => {
    const enable = command.isOn("enable");
    return {
      effect: () => {
        session[setting] = enable;
      },
    };
  };
}

export const systemCommands: Handlers = {
  "system/register_for_change_events": socketSetting("registered"),
  "system/prettify_json_response": socketSetting("pretty"),
  "system/heart_beat": () => ({ message: "" }),
  "system/reboot": ({ reboot }) => ({ unanswered: true, effect: reboot }),
  "system/check_account": ({ house }) => ({ message: house.account.message() }),

  "system/sign_in": ({ command, house: { account } }) => {
    account.checkCredentials(command.text("un"), command.text("pw"));
    return { message: account.message(true), effect: () => account.change(true) };
  },

  "system/sign_out": ({ house: { account } }) => ({
    message: account.message(false),
    effect: () => account.change(false),
  }),
};
