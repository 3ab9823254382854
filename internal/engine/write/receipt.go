package write

import (
	"bytes"
	"context"
	"encoding/json"
	"fmt"
	"time"

	"gorm.io/gorm"

	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/base/secret"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/store"
)

// A request with an Idempotency-Key may come again: later, on another replica, or while the first
// is still running. So each of its writes stores a receipt with its result, in its own transaction.
// A write that finds its receipt returns that result, and changes nothing. The whole answer gets a
// receipt afterwards. Without that one, as after a kill, it is put together from the others.

// ReceiptLife is how long a request is known again.
const ReceiptLife = 24 * time.Hour

const maxKeyBytes = 255

// answerStep sorts before every other step.
const answerStep = "-"

// Receipts are those of one request.
type Receipts struct {
	writer *Writer
	// blank has what all of them have in common.
	blank store.Receipt
	key   secret.Key
}

// Receipts returns those of the request that the context's caller makes with a key and a body.
func (w *Writer) Receipts(ctx context.Context, key string, body []byte) (*Receipts, error) {
	if len(key) > maxKeyBytes {
		return nil, fault.Input("Idempotency-Key", "Idempotency-Key has at most %d bytes. A UUID will do.", maxKeyBytes)
	}
	caller := engine.From(ctx).Caller()
	request := secret.Hash(fmt.Sprintf("%s %s %t %s", caller.UserID, caller.Agent(), caller.Admin, key))
	r := &Receipts{writer: w, key: secret.KeyFrom(caller.Retry.Proof, request)}
	r.blank = store.Receipt{Request: request, TokenMark: r.key.Mark(nil), BodyMark: r.key.Mark(body)}
	return r, nil
}

// Answer reads the answer that the request has had, and reports whether there was one. A key that
// has come with another token is CONFLICT, and with another body BAD_USER_INPUT.
func (r *Receipts) Answer(ctx context.Context, answer any) (answered bool, err error) {
	v := engine.From(ctx)
	first, err := store.First[store.Receipt](v.DB().Where("request = ?", r.blank.Request).Order("step"))
	switch {
	case first == nil:
		return false, err
	case first.CreatedAt.Add(ReceiptLife).Passed(v.Now()):
		return false, r.writer.On(r.lock()).Write(ctx, func(tx *Tx) error {
			return tx.DB().Where("request = ? AND created_at <= ?", first.Request, first.CreatedAt).Delete(&store.Receipt{}).Error
		})
	case first.Step != answerStep:
		return false, r.check(first)
	}
	return true, r.open(first, answer)
}

// KeepAnswer stores the request's answer, unless it has had one meanwhile, and returns the one that is kept.
func KeepAnswer[T any](ctx context.Context, r *Receipts, answer T) (T, error) {
	ctx, err := r.writer.engine.System(ctx) // The request may have ended its own caller's token.
	if err != nil {
		return answer, err
	}
	return changeOnce(ctx, r.writer.Unlocked(), r, answerStep, func(*Tx) (T, error) { return answer, nil })
}

// steps number the writes of one part of a request. Only those that commit count, so a repeat numbers them alike.
type steps struct {
	receipts *Receipts
	part     string
	done     int
}

type stepsKey struct{}

// Part returns a context whose writes get receipts. They must run one after another, and the
// name must be the same if the request comes again.
func (r *Receipts) Part(ctx context.Context, name string) context.Context {
	return context.WithValue(ctx, stepsKey{}, &steps{receipts: r, part: secret.Hash(name)})
}

func (r *Receipts) lock() store.ID { return store.ID("request " + r.blank.Request) }

// changeOnce is Change for one step of a request. The result must survive being written as JSON.
func changeOnce[T any](ctx context.Context, w *Writer, r *Receipts, step string, change func(*Tx) (T, error)) (T, error) {
	return resultOf(ctx, w.On(r.lock()), func(tx *Tx) (result T, err error) {
		// Any receipt with another body will do too, since that refuses this request.
		deciding := gorm.Expr("request = ? AND (step = ? OR body_mark <> ?)", r.blank.Request, step, r.blank.BodyMark)
		repeated, err := tx.Rarely("SELECT 1 FROM receipts WHERE ?", deciding)
		if err != nil {
			return result, err
		}
		if repeated {
			var receipt store.Receipt
			if err := tx.DB().Where(deciding).Take(&receipt).Error; err != nil {
				return result, err
			}
			err = r.open(&receipt, &result)
			return result, err
		}
		if result, err = change(tx); err != nil {
			return result, err
		}
		return result, r.store(tx, step, result)
	})
}

func (r *Receipts) store(tx *Tx, step string, result any) error {
	encoded, err := json.Marshal(result)
	if err != nil {
		return err
	}
	receipt := r.blank
	receipt.Step, receipt.CreatedAt = step, tx.Now()
	if receipt.Sealed, err = r.key.Seal(encoded); err != nil {
		return err
	}
	return tx.DB().Create(&receipt).Error
}

// check refuses a request that is not the one which left a receipt.
func (r *Receipts) check(receipt *store.Receipt) error {
	switch {
	case receipt.TokenMark != r.blank.TokenMark:
		return fault.New(fault.Conflict, "This Idempotency-Key has been used with another of your tokens, and only that one can have its result. Nothing was changed now.").
			With("field", "Idempotency-Key")
	case receipt.BodyMark != r.blank.BodyMark:
		return fault.Input("Idempotency-Key", "This Idempotency-Key has been used for another request. Give each request a key of its own.")
	}
	return nil
}

func (r *Receipts) open(receipt *store.Receipt, result any) error {
	if err := r.check(receipt); err != nil {
		return err
	}
	encoded, err := r.key.Open(receipt.Sealed)
	if err != nil {
		return err
	}
	decoder := json.NewDecoder(bytes.NewReader(encoded))
	decoder.UseNumber()
	return decoder.Decode(result)
}

// PruneReceipts deletes the receipts that are no longer needed.
func (w *Writer) PruneReceipts(ctx context.Context) error {
	return Prune[store.Receipt](ctx, w, "created_at", ReceiptLife)
}

// Unreceipted returns a context whose writes leave no receipt. It is for those that only bring
// something up to date, which a retry may safely run again, or a different number of times.
func Unreceipted(ctx context.Context) context.Context { return context.WithValue(ctx, stepsKey{}, nil) }
