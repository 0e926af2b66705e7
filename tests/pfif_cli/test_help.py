"""What `--help` shows."""

import re
import shlex

import pytest
from typer.main import get_command
from typer.testing import CliRunner

from pfif_cli.help import EXAMPLES, GROUPS
from pfif_cli.main import app

ROOT = get_command(app)
NAMES = [
    *ROOT.commands,
    *(f"{name} {inner}" for name, one in ROOT.commands.items() for inner in getattr(one, "commands", ())),
]


def help_of(name):
    result = CliRunner().invoke(app, [*name.split(), "--help"], prog_name="pfif")
    assert result.exit_code == 0
    return result.output


def test_each_command_is_in_one_group():
    assert sorted(name for names in GROUPS.values() for name in names) == sorted(ROOT.commands)
    assert all(f"{title}:" in help_of("") for title in GROUPS)


@pytest.mark.parametrize("name", NAMES)
def test_a_command_has_plain_help_and_an_example_that_it_accepts(name):
    shown = help_of(name)
    assert f"pfif {EXAMPLES[name]}" in shown
    assert not re.search(r"<\w+[\[>]|\[\[|\{[A-Z]", shown)
    command, words = ROOT, shlex.split(EXAMPLES[name])
    while words and words[0] in getattr(command, "commands", ()):
        command = command.commands[words.pop(0)]
    command.make_context(name, words)
