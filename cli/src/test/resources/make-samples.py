"""Saves the first 200 synthetic rows of examples/predictions.csv as pandas does. Run it in this folder."""
import pandas

rows = pandas.read_csv("../../../../examples/predictions.csv").head(200)
nested = rows.assign(tokens=[[1, 2]] * len(rows), truth=rows.truth.astype("category"))
for compression in ["snappy", "zstd", "gzip"]:
    nested.to_parquet(f"predictions-{compression}.parquet", compression=compression, row_group_size=150)
rows.to_excel("predictions-openpyxl.xlsx", engine="openpyxl")
with pandas.ExcelWriter("predictions-xlsxwriter.xlsx", engine="xlsxwriter") as book:
    pandas.DataFrame({"About": ["Synthetic data"]}).to_excel(book, sheet_name="Notes", index=False)
    rows.to_excel(book, sheet_name="Results", index=False, startrow=2, startcol=1)
    book.sheets["Results"].write("A1", "A title")
    book.sheets["Results"].write("N9", "A note beside the table")

# An index of several columns is saved as merged cells, and XlsxWriter saves 0 for each formula.
merged = rows.rename_axis("id").reset_index().set_index(["patient", "truth", "id"])
merged.assign(formula=[f"=E{i + 2}=G{i + 2}" for i in range(len(rows))]).to_excel("predictions-merged.xlsx", engine="xlsxwriter")
