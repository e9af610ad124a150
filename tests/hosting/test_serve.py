import json


def test_the_set_up_link_is_printed_until_an_admin_has_joined(server):
    assert f"{server.url}/#join={server.setup_code}" in server.output
    assert "█" in server.output
    server.join(server.setup_code)
    assert server.stop() == 0

    assert "#join=" not in server.start().output


def test_an_invitation_made_beside_a_running_server_leads_to_it(server, mayday):
    invitation = json.loads(mayday("invite", "--json").stdout)

    assert invitation["url"] == f"{server.url}/#join={invitation['code']}"
    assert server.join(invitation["code"]) != server.join(invitation["code"])
    assert server.call("GET", "/healthz") == (200, {"status": "ok"})
