#include "harness.h"

#define SHEET "computus render cyril --style classroom"

TEST(absent, "/worksheets/a-blanked-answer-is-absent-from-every-format")
{
    g_assert_cmpstr(output_of("for f in csv json html tex tei txt; do " SHEET
                              " --blank luna14,easter --format $f -o -; done >all; " SHEET
                              " --blank luna14,easter --svg-text --format svg -o - >>all; " SHEET
                              " --blank luna14,easter -o - | pdftotext - - >>all; grep -cE "
                              "'(Apr|Mar)\\b|05[0-9]{2}-0' all; true"),
                    ==, "0\n");
    assert_contains(output_of(SHEET " --blank luna14 --format csv -o -"),
                    "\n229,6,0,1,17,,7 Apr,16\n");
}

TEST(furniture, "/worksheets/have-a-line-for-a-name-and-a-rule-for-each-field")
{
    const char *text = output_of(SHEET " --blank 'epact, concurrent' -o - | pdftotext -raw - -");
    assert_contains(text, "Name: ______");
    assert_contains(text, "\nEpact: Divide the year AD by 19");
    assert_contains(text, "\nConcurrent: To the year AD add its quarter");
    g_assert_null(strstr(text, "Indiction:"));
}

TEST(share, "/worksheets/a-share-spares-the-labels-and-follows-the-seed")
{
    const char *count = "--format csv -o - | tail -n +2 | tr , '\\n' | grep -c '^$'";
    /* 30% of 19 rows of 7, and all of 28 rows of 12. */
    g_assert_cmpstr(output_of(SHEET " --blank 30%% %s", count), ==, "40\n");
    g_assert_cmpstr(output_of(SHEET " --blank 100%% --format csv -o - | sed -n 2p"), ==,
                    "229,,,,,,,\n");
    g_assert_cmpstr(output_of("computus render grosseteste-concurrents --blank 100%% %s", count),
                    ==, "336\n");
    const char *seven = output_of(SHEET " --blank 30%% --seed 7 --format csv -o -");
    g_assert_cmpstr(output_of(SHEET " --blank 30%% --seed 7 --format csv -o -"), ==, seven);
    g_assert_cmpstr(output_of(SHEET " --blank 30%% --seed 8 --format csv -o -"), !=, seven);
}

TEST(key, "/worksheets/the-key-is-the-same-page-with-the-answers-marked")
{
    const char *texts = "--svg-text --format svg -o - | grep -o '<text.*' | grep -v 'Name:' | sort";
    g_assert_cmpstr(output_of(SHEET " --blank 30%% %s >sheet; " SHEET
                                    " --blank 30%% --key %s >key; comm -23 sheet key",
                              texts, texts),
                    ==, "");
    g_assert_cmpstr(output_of(SHEET " --blank 30%% --key --format csv -o -"), ==,
                    output_of(SHEET " --format csv -o -"));
    g_assert_cmpstr(
        output_of(SHEET
                  " --blank 30%% --key --format html -o - | grep -o '<td[^>]*marked' | wc -l"),
        ==, "40\n");
}

TEST(worksheet_mistakes, "/worksheets/mistakes")
{
    assert_refused(SHEET " --blank diocletian", "'diocletian' labels the rows");
    assert_refused("computus render grosseteste-calendar --blank date", "'date' labels the rows");
    assert_refused(SHEET " --blank epacts", "did you mean 'epact'?");
    assert_refused(SHEET " --blank 130%", "use 1% to 100%");
    assert_refused(SHEET " --key", "add --blank");
}
