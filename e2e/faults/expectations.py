from playwright.sync_api import expect


def expect_saved_but_not_delivered(officer):
    expect(officer.delivery).to_contain_text("Not delivered. Use your radio.")
    expect(officer.delivery).to_contain_text("Saved here")


def expect_mayday_to_get_through(officer, command):
    expect(command.alarm("MAYDAY")).to_be_visible()
    expect(officer.delivery).to_contain_text("Seen by command")


def expect_nothing_waiting(user):
    user.open_page("Connection")
    expect(user.sheet).to_contain_text("Connected to the server")
    expect(user.sheet).to_contain_text("Nothing is waiting to be sent")
    user.close_sheets()
