"""Prints the request that Home Assistant makes of a rest_command and of an action, each given as YAML."""

import json
import sys

import yaml
from jinja2.sandbox import ImmutableSandboxedEnvironment

configuration, action = (yaml.safe_load(text) for text in sys.argv[1:])
domain, name = action["action"].split(".")
command = configuration[domain][name]
body = ImmutableSandboxedEnvironment().from_string(command["payload"]).render(action["data"])
headers = {**command["headers"], "content-type": command["content_type"]}
print(json.dumps({"url": command["url"], "method": command["method"], "headers": headers, "body": body}))
