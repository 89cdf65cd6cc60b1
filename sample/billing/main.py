"""Prices bookings for the Ktor server. Both bodies are models generated from Kotlin."""

from fastapi import FastAPI
from studio_api import Confirmation, Order
from studio_model import Voucher

app = FastAPI(title="Clay Studio billing")


@app.post("/confirmations")
def confirm(order: Order) -> Confirmation:
    booking = order.booking
    paid_seats = 1 if isinstance(booking.payment, Voucher) else 0
    return Confirmation(booking=booking, due=order.workshop.price * (booking.seats - paid_seats))
