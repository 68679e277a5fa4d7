#include "harness.h"
#include "readings.h"

/* Row 37 is AD 568. */
TEST(dionysius_values, "/dionysius/values-agree-with-the-witness-but-for-568")
{
    const Csv printed = witness("dionysius");
    const Csv ours = csv_of(output_of("computus data years --from 532 --to 626"));
    g_assert_cmpuint(printed.row_count, ==, 95);
    g_assert_cmpstr(differences(&printed, plain_reading, &ours, without_year), ==,
                    "37 easter_moon: 12 for 17; 17 lost");
}

TEST(dionysius_pdf, "/dionysius/pdf-is-spelled-as-the-witness-but-for-568")
{
    const Csv printed = witness("dionysius");
    assert_contains(output_of("computus render dionysius && pdfinfo dionysius.pdf"),
                    "Pages:           5\n");
    const char *rows = pdf_rows("dionysius.pdf", keep(g_strjoinv(",", printed.header)));
    const Csv ours = csv_of(rows);
    g_assert_cmpstr(differences(&printed, folded, &ours, folded), ==,
                    "37 easter_moon: xii for xvii; 17 lost");
    assert_contains(rows, "\nB DXXXII,x,nulla,iiii,xvii,non.Apr.,iii id.Apr.,xx\n");
    assert_contains(rows, "\nB DLXVIII,i,vii,vii,xv,iiii k.Apr.,k.Apr.,xvii\n");
    assert_contains(rows, "\nDCXXVI,xiiii,xviii,ii,xvi,xv k.Maii,xii k.Maii,xvii hend.\n");
}

TEST(dionysius_metadata, "/dionysius/pdf-has-a-title-a-searchable-heading-and-cardo-embedded")
{
    assert_contains(output_of("computus render dionysius && pdfinfo dionysius.pdf"),
                    "Cyclus decemnovennalis Dionysii\n");
    assert_contains(output_of("pdftotext dionysius.pdf -"), "CYCLUS DECEMNOVENNALIS DIONYSII");
    g_assert_cmpstr(
        output_of(
            "pdffonts dionysius.pdf | awk 'NR > 2 { print ($1 ~ /Cardo/), $(NF - 4) }' | sort -u"),
        ==, "1 yes\n");
}

TEST(great_cycle, "/great-cycle/has-28-pages-of-19-years")
{
    assert_contains(output_of("computus render great-cycle && pdfinfo great-cycle.pdf"),
                    "Pages:           28\n");
    const Csv page =
        csv_of(pdf_rows("great-cycle.pdf",
                        "year,indiction,epact,concurrent,lunar_cycle,luna14,easter,easter_moon"));
    const Csv data = csv_of(output_of("computus data years"));
    g_assert_cmpstr(differences(&page, plain_reading, &data, without_year), ==, "0 lost");
    assert_contains(output_of("pdftotext -f 28 great-cycle.pdf -"),
                    "ab anno MXLV usque ad annum MLXIII");
}

TEST(concurrents_values, "/grosseteste/concurrents-values-agree-with-the-witness")
{
    const Csv printed = witness("grosseteste-concurrents");
    const Csv ours = csv_of(output_of("computus data grosseteste_concurrents"));
    g_assert_cmpuint(printed.row_count, ==, 28);
    g_assert_cmpuint(ours.row_count, ==, 336);
    for (guint row = 0; row < ours.row_count; row++) {
        char **line = printed.rows[row / 12];
        for (guint stub = 0; stub < 4; stub++)
            g_assert_cmpstr(folded(csv_cell(&ours, row, printed.header[stub])), ==, line[stub]);
        g_assert_cmpstr(csv_cell(&ours, row, "feria"), ==, line[4 + row % 12]);
    }
}

TEST(concurrents_pdf, "/grosseteste/concurrents-pdf-agrees-with-the-witness")
{
    const Csv printed = witness("grosseteste-concurrents");
    output_of("computus render grosseteste-concurrents -o g.pdf");
    const Csv ours = csv_of(pdf_rows("g.pdf", keep(g_strjoinv(",", printed.header))));
    g_assert_cmpstr(differences(&printed, folded, &ours, folded), ==, "0 lost");
    assert_contains(folded(output_of("pdftotext -layout g.pdf -")), "regulares513614725736");
}

TEST(wheel_values, "/byzantine/lunar-wheel-has-the-19-epacts-and-passovers")
{
    g_assert_cmpstr(
        output_of(
            "computus data byzantine_lunar_cycle --fields byzantine_epact,luna14 | tr '\\n' ' '"),
        ==,
        "byzantine_epact,luna14 11,04-02 22,03-22 3,04-10 14,03-30 25,04-18 6,04-07 17,03-27 "
        "28,04-15 "
        "9,04-04 20,03-24 1,04-12 12,04-01 23,03-21 4,04-09 15,03-29 26,04-17 8,04-05 19,03-25 "
        "30,04-13 ");
    const char *text =
        folded(output_of("computus render byzantine-lunar-wheel -o - | pdftotext -raw - -"));
    assert_contains(text, "αβγδεϛζηθιιαιβιγιδιειϛιζιηιθ");
    assert_contains(text, folded("ια κβ γ ιδ κε ϛ ιζ κη θ κ α ιβ κγ δ ιε κϛ η ιθ λ"));
    assert_contains(
        text,
        folded("β Ἀπριλίου κβ Μαρτίου ι Ἀπριλίου λ Μαρτίου ιη Ἀπριλίου ζ Ἀπριλίου κζ Μαρτίου "
               "ιε Ἀπριλίου δ Ἀπριλίου κδ Μαρτίου ιβ Ἀπριλίου α Ἀπριλίου κα Μαρτίου θ Ἀπριλίου "
               "κθ Μαρτίου ιζ Ἀπριλίου ε Ἀπριλίου κε Μαρτίου ιγ Ἀπριλίου"));
}

/* Rows 4 and 6 are AD 516 and 518. */
TEST(cyril, "/cyril/pdf-is-spelled-as-the-witness-but-for-two-slips")
{
    const Csv printed = witness("cyril");
    output_of("computus render cyril");
    const Csv ours = csv_of(
        pdf_rows("cyril.pdf",
                 "diocletian,indiction,epact,concurrent,lunar_cycle,luna14,easter,easter_moon"));
    g_assert_cmpstr(differences(&printed, folded, &ours, folded), ==,
                    "4 luna14: nonapr for iiiinonapr; 6 concurrent: vi for vii; 4 lost");
}

TEST(easter_dates, "/easter-dates/begin-this-year-and-mark-where-east-and-west-agree")
{
    /* 1 January 2024. */
    const char *text = output_of(
        "SOURCE_DATE_EPOCH=1704067200 computus render easter-dates -o - | pdftotext -raw - -");
    assert_contains(text, "2024 to 2048\n");
    assert_contains(text, "2024 31 March 5 May 5\n2025 20 April 20 April same day\n");
    assert_contains(
        output_of("SOURCE_DATE_EPOCH= computus render easter-dates -o - | pdftotext - -"),
        g_strchomp(text_of("%s", output_of("date -u '+%%Y to '"))));
    assert_refused("SOURCE_DATE_EPOCH=soon computus render easter-dates",
                   "SOURCE_DATE_EPOCH cannot be 'soon'");
}
