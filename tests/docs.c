#include "harness.h"

TEST(catalogue_page, "/docs/catalogue-shows-every-template-as-list-describes-it")
{
    g_assert_cmpstr(output_of("sed -n 's/^| <img[^`]*`\\(.*\\)`<br>\\([^|]*\\) |.*/\\1 \\2/p' "
                              "\"$TOP/docs/catalogue.md\" | sort"),
                    ==, output_of("computus list | tr -s ' ' | sort"));
}

TEST(links, "/docs/every-link-and-picture-exists")
{
    const char *found = output_of(
        "cd \"$TOP\"; for page in README.md docs/*.md; do "
        "grep -oE '(\\]\\(|src=\")[^)\"#]+' $page | sed -E 's/^(..|src=.)//; s/^c=\"//' | while "
        "read -r link; do "
        "test -e $(dirname $page)/$link && echo ok || echo $page: $link; done; done | sort -u");
    g_assert_cmpstr(found, ==, "ok\n");
}
