"""Supabase, Firebase and KoboToolbox, against stand-ins that answer as their documentation says."""

import pytest

from tests.support.drafts import expected, mixed, published
from tests.support.workspace import KEY, invented_rows

ROWS = mixed(invented_rows(5))


@pytest.mark.parametrize(("key", "bearer"), [("sb_publishable_abc123", None), ("eyJ.a.token", "Bearer eyJ.a.token")])
def test_a_supabase_key_goes_in_authorization_only_if_it_is_a_token(desk, site, monkeypatch, key, bearer):
    monkeypatch.setenv("VIEW_KEY", key)
    site.pages["/rest/v1/people"] = lambda asked: ROWS[int(asked.query.get("offset", 0)) :]
    desk.source("view", "PostgrestSpider", f"{site.url}/rest/v1/people", 'key_env = "VIEW_KEY"')
    desk.pfif("run")
    headers = site.requests("/rest/v1/people")[0].headers
    assert (headers["apikey"], headers.get("authorization")) == (key, bearer)


def test_firestore_and_the_realtime_database_are_read_with_their_own_ids(desk, site):
    folder = "projects/p/databases/(default)/documents"
    documents = [
        {
            "name": f"{folder}/people/{row['ID']}",
            "fields": {
                "name": {"stringValue": row["Name"]},
                "person": {"mapValue": {"fields": {"age": {"integerValue": row["Age"]}}}},
                "status": {"stringValue": row["Status"]},
                "photo": {"nullValue": None},
            },
        }
        for row in ROWS
    ]
    plain = [{name: cell for name, cell in row.items() if name != "ID"} for row in ROWS]
    site.pages |= {
        f"/v1/{folder}/people": lambda asked: (
            {"documents": documents[3:]}
            if "pageToken" in asked.query
            else {"documents": documents[:3], "nextPageToken": "t"}
        ),
        f"/v1/{folder}:runQuery": [*({"document": one} for one in documents), {"readTime": "2026-06-24T00:00:00Z"}],
        "/keyed.json": {f"-Nx{at}Qa7": row for at, row in enumerate(plain)},
        "/numbered.json": [None, *plain],
    }
    desk.source("listed", "FirebaseSpider", f"{site.url}/v1/{folder}/people")
    desk.source("queried", "FirebaseSpider", f"{site.url}/v1/{folder}:runQuery", 'body = {"structuredQuery": {}}')
    desk.source("keyed", "FirebaseSpider", f"{site.url}/keyed", 'key_env = "PFIF_KEY"')
    desk.source("numbered", "FirebaseSpider", f"{site.url}/numbered")
    runs = desk.crawl()
    assert {(run.verdict, run.cause, run.counts.new) for run in runs.values()} == {("complete", "", 5)}
    assert (published(desk), site.requests("/keyed.json")[0].query) == (expected(ROWS), {"auth": KEY})
    assert {"listed.P0", "queried.P0", "numbered.1"} <= {one[0].partition("/")[2] for one in desk.persons()}


def test_kobo_reads_repeat_groups_in_the_forms_labels_and_skips_what_is_not_approved(desk, site):
    def submission(number, people, validation=""):
        members = [{"personnes/q1": name, "personnes/_tat": state} for name, state in people]
        return {"_id": number, "personnes": members, "_validation_status": {"uid": validation}}

    site.pages["/api/v2/assets/aB3/"] = {
        "content": {
            "translations": ["English (en)", "Français (fr)"],
            "survey": [
                {"type": "begin_repeat", "name": "personnes"},
                {"type": "text", "name": "q1", "label": ["Full name", "Nom complet"]},
                {
                    "type": "select_one",
                    "$autoname": "_tat",
                    "label": ["Status", "Statut"],
                    "select_from_list_name": "s",
                },
            ],
            "choices": [
                {"list_name": "s", "name": "d_c_d", "label": ["Deceased", "Décédé"]},
                {"list_name": "s", "name": "option_2", "label": ["Missing", "Disparu"]},
            ],
        }
    }
    pages = [
        [submission(1, [("Faux Canular", "d_c_d")], "validation_status_not_approved")],
        [submission(2, [("Anne Exemple", "d_c_d"), ("Luc Fictif", "option_2")], "validation_status_approved")],
    ]
    site.pages["/api/v2/assets/aB3/data/"] = lambda asked: {
        "count": 2,
        "next": None if "start" in asked.query else f"{site.url}{asked.path}?start=1",
        "results": pages["start" in asked.query],
    }
    desk.source("kobo", "KoboSpider", f"{site.url}/api/v2/assets/aB3/data/", adapter='language = "fr"')
    run = desk.crawl()
    assert (run.verdict, published(desk)) == ("complete", {("Anne Exemple", "", "dead"), ("Luc Fictif", "", "missing")})
    assert "Not Approved" in " ".join(run.notices)
