// Package rows stands in for graph/internal/model, and the rows behind it, in
// the generator's tests. It imports nothing, so that gqlgen loads it quickly.
package rows

// Webhook is a row with a secret.
type Webhook struct {
	URL        string
	SigningKey string
}

// Signature gives the secret away through a method.
func (w *Webhook) Signature() string { return w.SigningKey }

// HeldWebhook has the secret by embedding.
type HeldWebhook struct{ *Webhook }
