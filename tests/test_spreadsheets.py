import io

import openpyxl

from mayday import spreadsheets

ROW = ["=1+1", "+1", "-1", "@sum", "007", "José"]


def test_text_in_a_csv_file_cannot_run_as_a_formula():
    assert spreadsheets.as_csv([ROW]).decode() == "\ufeff'=1+1,'+1,'-1,'@sum,007,José\r\n"


def test_text_in_a_workbook_stays_text():
    (cells,) = openpyxl.load_workbook(io.BytesIO(spreadsheets.as_workbook([ROW], "Roster"))).active
    assert [(cell.value, cell.data_type) for cell in cells] == [(text, "s") for text in ROW]
