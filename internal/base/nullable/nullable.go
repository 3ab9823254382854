// Package nullable turns the zero values that rows hold into the nulls that the
// API shows. A row has no pointers: text that was never given is empty.
package nullable

// Text returns nil for empty text.
func Text(value string) *string {
	if value == "" {
		return nil
	}
	return &value
}
