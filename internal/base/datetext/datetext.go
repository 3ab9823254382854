// Package datetext reads dates as people and their programs write them. It never guesses:
// a date that can be read in two ways is refused, and the error names both.
package datetext

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"
)

// An Order says how to read 03/04/2024. The zero value leaves it open.
type Order string

// The orders. They are part of the API.
const (
	DayFirst   Order = "DAY_FIRST"
	MonthFirst Order = "MONTH_FIRST"
)

var (
	clock   = regexp.MustCompile(`(?i)(?:[ ,]+(?:at )?|T)(\d{1,2}):(\d\d)(?::(\d\d(?:\.\d+)?))? ?([ap]m)? ?(?:z|utc|gmt)? ?([+-]\d\d(?::?\d\d)?)?(?: utc)?$`)
	numeric = regexp.MustCompile(`^(\d{1,2})([./-]) ?(\d{1,2})[./-] ?(\d\d|\d{4})$`)
	weekday = regexp.MustCompile(`(?i)^(mon|tue|wed|thu|fri|sat|sun)[a-z]*[., ]+`)
	ordinal = regexp.MustCompile(`(?i)(\d)(st|nd|rd|th)\b`)
	unix    = regexp.MustCompile(`^\d{9,10}(\d{3})?$`)
	marks   = strings.NewReplacer(",", " ", ".", " ", "/", " ", "-", " ", "Sept ", "Sep ", "年", " ", "月", " ", "日", " ")
)

// layouts are for a day whose marks have become single spaces.
var layouts = []string{"2006 1 2", "20060102", "2 Jan 2006", "2 January 2006", "Jan 2 2006", "January 2 2006", "2006 Jan 2", "2 Jan 06"}

// blanks are what an export has in place of a date.
var blanks = []string{"", "-", "null", `\n`, "none", "never", "n/a"}

var errNoDate = errors.New("which is no date that can be read; write it like 2024-12-31")

// Parse reads a date, with or without a time of day. One with no zone is in UTC, and a blank
// gives the zero time. The text of an error goes on after the date itself: "which is no date…".
func Parse(text string, order Order) (time.Time, error) {
	if slices.Contains(blanks, strings.ToLower(text)) {
		return time.Time{}, nil
	}
	at, err := parse(text, order)
	if err == nil && (at.Unix() <= 0 || at.Year() > 9999) {
		return time.Time{}, errors.New("which is out of range; give a date from 2 January 1970 on")
	}
	return at, err
}

func parse(text string, order Order) (time.Time, error) {
	for _, layout := range []string{time.DateOnly, time.RFC3339} {
		if at, err := time.Parse(layout, text); err == nil {
			return at.UTC(), nil
		}
	}
	if match := unix.FindStringSubmatch(text); match != nil {
		count, _ := strconv.ParseInt(text, 10, 64) // The pattern ensures it.
		if match[1] == "" {
			count *= 1000
		}
		return time.UnixMilli(count).UTC(), nil
	}
	var sinceMidnight time.Duration
	if match := clock.FindStringSubmatch(text); match != nil {
		var err error
		if sinceMidnight, err = timeOfDay(match); err != nil {
			return time.Time{}, err
		}
		text = strings.TrimSuffix(text, match[0])
	}
	day, err := parseDay(text, order)
	return day.Add(sinceMidnight), err
}

// timeOfDay returns how long after midnight in UTC a match of clock is.
func timeOfDay(match []string) (time.Duration, error) {
	hour, minute, half, zone := number(match[1]), number(match[2]), strings.ToLower(match[4]), strings.ReplaceAll(match[5], ":", "")
	seconds, _ := strconv.ParseFloat(cmp.Or(match[3], "0"), 64) // The pattern ensures it.
	if hour > 23 || minute > 59 || seconds >= 61 || half != "" && (hour == 0 || hour > 12) {
		return 0, errNoDate
	}
	if half != "" {
		hour %= 12
	}
	if half == "pm" {
		hour += 12
	}
	if zone != "" {
		hour -= number(zone[:3])
		minute -= number(zone[:1] + zone[3:])
	}
	return time.Duration(hour)*time.Hour + time.Duration(minute)*time.Minute + time.Duration(math.Round(seconds*1e6))*time.Microsecond, nil
}

// number is 0 for a text that has no digits.
func number(text string) int {
	n, _ := strconv.Atoi(text)
	return n
}

func parseDay(text string, order Order) (time.Time, error) {
	if match := numeric.FindStringSubmatch(text); match != nil {
		if match[2] == "." && order == "" { // Wherever dots are written, the day comes first.
			order = DayFirst
		}
		return inOrder(match[1], match[3], match[4], order)
	}
	text = ordinal.ReplaceAllString(weekday.ReplaceAllString(text, ""), "$1")
	text = strings.Join(strings.Fields(marks.Replace(text)), " ")
	for _, layout := range layouts {
		if day, err := time.Parse(layout, text); err == nil {
			return day, nil
		}
	}
	return time.Time{}, errNoDate
}

// inOrder reads a day and a month that are both numbers.
func inOrder(first, second, year string, order Order) (time.Time, error) {
	layout := "2 1 2006"
	if len(year) == 2 {
		layout = "2 1 06"
	}
	dayFirst, notDayFirst := time.Parse(layout, first+" "+second+" "+year)
	monthFirst, notMonthFirst := time.Parse(layout, second+" "+first+" "+year)
	readsDayFirst, readsMonthFirst := notDayFirst == nil && order != MonthFirst, notMonthFirst == nil && order != DayFirst
	switch {
	case readsDayFirst && readsMonthFirst && !dayFirst.Equal(monthFirst):
		const words = "2 January 2006"
		return time.Time{}, fmt.Errorf("which is ambiguous: it may be %s or %s; write it like %s, or say whether the day or the month comes first",
			dayFirst.Format(words), monthFirst.Format(words), dayFirst.Format(time.DateOnly))
	case readsDayFirst:
		return dayFirst, nil
	case readsMonthFirst:
		return monthFirst, nil
	}
	return time.Time{}, errNoDate
}
