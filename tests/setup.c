/* .make/install-packages, run among stand-ins for the system's tools. */
#include "harness.h"

static Result install(const char *tools, int user, const char *environment)
{
    put_file("apt-get", "#!/bin/sh\necho apt-get \"$@\"\n");
    put_file("sudo", "#!/bin/sh\nprintf 'sudo '; exec \"$@\"\n");
    put_file("dpkg-query", "#!/bin/sh\n[ \"$3\" = present ] && echo installed\n");
    put_file("id", text_of("#!/bin/sh\necho %d\n", user));
    return shell(
        "rm -rf bin; mkdir bin; cp id %s bin; chmod +x bin/*; ln -s $(which grep env) bin; "
        "NO_INSTALL= PATH=$PWD/bin %s \"$TOP/.make/install-packages\" present absent",
        tools, environment);
}

TEST(installs, "/setup/installs-only-what-is-missing-with-sudo-unless-root")
{
    const char *as_root = install("apt-get dpkg-query sudo", 0, "").out;
    assert_contains(as_root, "Installing: absent ");
    assert_contains(as_root, "\napt-get install -qq --no-install-recommends absent\n");
    assert_contains(install("apt-get dpkg-query sudo", 1000, "").out, "\nsudo apt-get install");
}

TEST(declines, "/setup/lists-the-packages-where-it-cannot-or-may-not-install")
{
    assert_contains(install("", 0, "").out, "equivalents of: present absent\n");
    assert_contains(install("apt-get dpkg-query", 1000, "").err,
                    "As root, run: apt-get install absent\n");
    g_assert_cmpstr(install("apt-get dpkg-query", 0, "NO_INSTALL=1").out, ==, "");
}
