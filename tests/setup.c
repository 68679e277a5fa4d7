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

#define MAKE "MAKEFLAGS= make -s -C \"$TOP\" BUILD=\"$(dirname \"$(which computus)\")\" "

TEST(installed, "/setup/install-gives-a-working-program-and-uninstall-takes-it-all-away")
{
    const char *files = output_of(
        MAKE "install DESTDIR=\"$PWD/a b\" PREFIX=/opt >/dev/null; cd 'a b/opt'; find . -type f");
    static const char *const EXPECTED[] = {
        "./share/man/man1/computus.1\n", "./share/bash-completion/completions/computus\n",
        "./share/computus/layout.xsd\n", "./share/computus/templates/dionysius.xml\n"};
    for (size_t i = 0; i < G_N_ELEMENTS(EXPECTED); i++)
        assert_contains(files, EXPECTED[i]);
    g_assert_cmpstr(output_of("cd 'a b/opt'; xmllint --noout --schema share/computus/layout.xsd "
                              "share/computus/*/*.xml 2>&1 | grep -vc validates; "
                              "bin/computus render cyril -o - | head -c 4"),
                    ==, "0\n%PDF");
    g_assert_cmpstr(output_of(MAKE "uninstall DESTDIR=\"$PWD/a b\" PREFIX=/opt; find . -type f"),
                    ==, "");
}

static const char *completions(const char *words, int index)
{
    return output_of(
        "bash -c '. \"$TOP/data/completion.bash\"; COMP_WORDS=(computus %s); COMP_CWORD=%d; "
        "_computus computus \"${COMP_WORDS[-1]}\" \"${COMP_WORDS[-2]}\"; echo \"${COMPREPLY[@]}\"'",
        words, index);
}

TEST(completion, "/setup/bash-completes-commands-options-and-names")
{
    g_assert_cmpstr(completions("c", 1), ==, "check collate\n");
    g_assert_cmpstr(completions("render dio", 2), ==, "dionysius\n");
    g_assert_cmpstr(completions("render cyril --pa", 3), ==, "--page --paper\n");
    g_assert_cmpstr(completions("explain 525 --method norm-4", 4), ==, "norm-43 norm-44\n");
}
