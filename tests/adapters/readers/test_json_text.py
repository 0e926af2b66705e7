"""JSON in a code fence, or with comments, is read or refused as JSON, and never taken for CSV."""

import pytest

ITEM = '{"name": "Ana Prueba", "url": "https://example.org/a//b"}'


@pytest.mark.parametrize(
    "content",
    [
        f"```json\n[{ITEM}]\n```\n",
        f"Here is the list:\r\n\r\n```\r\n[{ITEM}]\r\n```\r\nThanks",
        f"```jsonl\n{ITEM}\n{ITEM}\n```",
        f"// name, age\n[{ITEM}]",
        f"/* {'long ' * 1000} */\n[{ITEM}]",
        f"[ // people\n{ITEM}, /* more to come */\n]",
        f'{{\n// people\n"people": [{ITEM},],}}',
    ],
    ids=range(7),
)
def test_it_is_read(desk, content):
    assert desk.load(content).counts.held == 0
    assert (desk.person().full_name, desk.person().source_url) == ("Ana Prueba", "https://example.org/a//b")


@pytest.mark.parametrize(
    "content",
    [
        "```json\nname,age\n```",
        f"// people\n[{ITEM}",
        "[{'name': 'Ana Prueba'}]",
        "{name: 'Ana Prueba', age: 3}",
        f"```json\n[{ITEM}]\n```\n```json\n[{ITEM}]\n```",
    ],
)
def test_what_is_still_bad_is_refused_as_json(desk, content):
    assert "not valid JSON" in desk.load(content).cause


@pytest.mark.parametrize(
    "content", ["// made today\nName,Age\nAna Prueba,3\n", 'Name,Notes\nAna Prueba,"a\n```\n[]"\n']
)
def test_csv_with_such_marks_stays_csv(desk, content):
    assert desk.load(content).counts.new == 1
