"""The table of push subscriptions."""

from sqlalchemy import ForeignKey
from sqlalchemy.orm import Mapped, mapped_column

from mayday.database import Base


class Subscription(Base):
    """Where a device's push service takes its messages, and the keys to encrypt them with."""

    __tablename__ = "push_subscription"

    device_id: Mapped[str] = mapped_column(ForeignKey("device.id"), primary_key=True)
    endpoint: Mapped[str]
    p256dh: Mapped[str]
    auth: Mapped[str]
