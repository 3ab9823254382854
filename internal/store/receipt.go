package store

// A Receipt says that a step of a request with an Idempotency-Key has been carried out, and what came of it.
type Receipt struct {
	// Request is the hash of the caller and the key.
	Request string `gorm:"primaryKey"`
	Step    string `gorm:"primaryKey"`
	// TokenMark and BodyMark tell whether a later request has the same token, and the same body.
	TokenMark, BodyMark string
	// Sealed is the result, which only that token opens.
	Sealed    string
	CreatedAt Instant `gorm:"autoCreateTime:false"`
}
