package store

import (
	"regexp"

	"gorm.io/gorm"
)

// BeforeAndAfter is the data of an event that changes a setting, null standing for none.
func BeforeAndAfter[T any](before, after *T, describe func(*T) Data) Data {
	data := Data{"before": nil, "after": nil}
	if before != nil {
		data["before"] = describe(before)
	}
	if after != nil {
		data["after"] = describe(after)
	}
	return data
}

// OrNull returns text for an event's data, or null if it is empty.
func OrNull[T ~string](value T) any {
	if value == "" {
		return nil
	}
	return string(value)
}

var mailbox = regexp.MustCompile(`[^\s"'<>()\[\],;:@]+@`)

// Masked returns a JSON value less the mailbox of any address in it. People put
// addresses in conditions and reasons, and the log can never forget one.
func Masked(value any) any {
	switch typed := value.(type) {
	case string:
		return mailbox.ReplaceAllString(typed, "…@")
	case []any:
		list := make([]any, len(typed))
		for i, item := range typed {
			list[i] = Masked(item)
		}
		return list
	case map[string]any:
		object := make(map[string]any, len(typed))
		for key, item := range typed {
			object[mailbox.ReplaceAllString(key, "…@")] = Masked(item)
		}
		return object
	}
	return value
}

// erasable is word for word the condition of the index events_to_erase.
const erasable = `type IN ('member.variables_set', 'member.banned', 'member.unbanned')`

// EraseFromLog has erase clear the data of the events of some types about a
// deleted user, and marks them as erased. The types must be among the erasable.
func EraseFromLog(db *gorm.DB, user ID, erase func(Data), types ...EventType) error {
	events, err := All[Event](db.Where("subject_id = ? AND "+erasable, user).Where(In("type", types)))
	if err != nil {
		return err
	}
	for _, event := range events {
		erase(event.Details)
		event.Details["erased"] = true
		if err := Update(db, event); err != nil {
			return err
		}
	}
	return nil
}
