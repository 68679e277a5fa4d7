#include "dataset/value.h"

#include "notation/dates.h"

const char *value_type_name(ValueType type)
{
    static const char *const NAMES[] = {
        [VALUE_NONE] = "nothing",
        [VALUE_INTEGER] = "number",
        [VALUE_BOOLEAN] = "true or false",
        [VALUE_JULIAN_DATE] = "Julian date",
        [VALUE_GREGORIAN_DATE] = "Gregorian date",
        [VALUE_YEARLY_DATE] = "month and day",
        [VALUE_MONTH] = "month",
        [VALUE_LETTERS] = "letters",
        [VALUE_TEXT] = "text",
    };
    return NAMES[type];
}

bool type_is_date(ValueType type)
{
    return type == VALUE_JULIAN_DATE || type == VALUE_GREGORIAN_DATE || type == VALUE_YEARLY_DATE;
}

bool values_equal(Value a, Value b)
{
    return a.type == b.type && a.number == b.number && a.text == b.text;
}

Calendar value_calendar(Value value)
{
    return value.type == VALUE_GREGORIAN_DATE ? CALENDAR_GREGORIAN : CALENDAR_JULIAN;
}

Date value_date(Value value)
{
    Date date = date_from_day(value_calendar(value), value.number);
    if (value.type == VALUE_YEARLY_DATE)
        date.year = 0;
    return date;
}

Value value_without_year(Value value)
{
    const Date date = value_date(value);
    return (Value){VALUE_YEARLY_DATE, julian_day(COMMON_YEAR, date.month, date.day), NULL};
}

static void append_letters(GString *text, int digits)
{
    if (digits >= 10)
        append_letters(text, digits / 10);
    g_string_append_c(text, (char)('A' + digits % 10 - 1));
}

void append_plain_value(GString *text, Value value)
{
    if (type_is_date(value.type))
        append_iso_date(text, value_date(value));
    else if (value.type == VALUE_BOOLEAN)
        g_string_append(text, value.number ? "true" : "false");
    else if (value.type == VALUE_LETTERS)
        append_letters(text, value.number);
    else if (value.type == VALUE_TEXT)
        g_string_append(text, value.text);
    else if (value.type != VALUE_NONE)
        g_string_append_printf(text, "%d", value.number);
}
